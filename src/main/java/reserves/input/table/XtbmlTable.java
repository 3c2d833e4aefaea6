package reserves.input.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import reserves.core.mortality.MortalityTable;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.TextFile;
import reserves.input.Wording;

/** An aggregate mortality table in XTbML, the format of the Society of Actuaries' table library. */
final class XtbmlTable {
    private static final Pattern MORTALITY_CONTENT =
            Pattern.compile("(?i).*(mortality|life|cso|cet).*", Pattern.DOTALL);

    private final InputFile file;
    private final XMLStreamReader xml;
    private final RatesByAge rates;
    private int axes;
    private String declaredLastAge = "";

    private XtbmlTable(InputFile file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
        this.rates = new RatesByAge(file);
    }

    static MortalityTable read(InputFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (Reader text = TextFile.open(file)) {
            return new XtbmlTable(file, factory.createXMLStreamReader(text)).read();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof CharacterCodingException cause) {
                throw TextFile.complaint(file, cause);
            }
            throw InputException.atLine(
                    file,
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is broken or cut off; fetch the table again");
        } catch (IOException e) {
            throw TextFile.complaint(file, e);
        }
    }

    private MortalityTable read() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw error("XTbML has no DOCTYPE; remove it");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                readElement();
            }
        }
        MortalityTable table = rates.table();
        if (!declaredLastAge.isEmpty() && !declaredLastAge.equals(String.valueOf(rates.lastAge()))) {
            throw new InputException(
                    file.toString(),
                    "the rates end at age " + rates.lastAge() + ", but MaxScaleValue is "
                            + Wording.quote(declaredLastAge) + "; add the missing rates or correct it");
        }
        return table;
    }

    private void readElement() throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "ContentType" -> {
                String content = text();
                if (!MORTALITY_CONTENT.matcher(content).matches()) {
                    throw error("this table holds " + Wording.quote(content) + "; name a mortality table");
                }
            }
            case "AxisDef" -> {
                if (++axes > 1) {
                    throw error("this is a select table, or several tables in one file; name an aggregate table");
                }
            }
            case "ScaleType" -> {
                String scale = text();
                if (!scale.equalsIgnoreCase("Age")) {
                    throw error("this table runs by " + Wording.quote(scale) + "; name a table by age");
                }
            }
            case "ScalingFactor" -> {
                if (!text().matches("0*\\.?0*")) {
                    throw error("the rates are scaled; give them as probabilities, with a ScalingFactor of 0");
                }
            }
            case "MaxScaleValue" -> declaredLastAge = text();
            case "Y" -> {
                String age = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "");
                rates.add(xml.getLocation().getLineNumber(), age.strip(), text());
            }
            default -> {}
        }
    }

    private String text() throws XMLStreamException {
        return xml.getElementText().strip();
    }

    private InputException error(String problem) {
        return InputException.atLine(file, xml.getLocation().getLineNumber(), problem);
    }
}
