package reserves.input.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import reserves.input.InputException;
import reserves.input.InputFile;
import reserves.input.TextFile;

/** Reads XTbML, the XML format of the Society of Actuaries' table library. */
final class XtbmlReader {
    private final InputFile file;
    private final XMLStreamReader xml;
    private final List<LibraryPart> parts = new ArrayList<>();
    private String name = "";
    private String contentType = "";
    /** The position on the outer axis, in a table with two. */
    private @Nullable String row;

    private XtbmlReader(InputFile file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    static LibraryTable read(InputFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (Reader text = TextFile.open(file)) {
            return new XtbmlReader(file, factory.createXMLStreamReader(text)).read();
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

    private LibraryTable read() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw InputException.atLine(file, line(), "XTbML has no DOCTYPE; remove it");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                readElement();
            }
        }
        return new LibraryTable(file, name, contentType, parts);
    }

    private void readElement() throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "TableName" -> name = text();
            case "ContentType" -> contentType = text();
            case "Table" -> {
                parts.add(new LibraryPart(line()));
                row = null;
            }
            default -> {
                if (!parts.isEmpty()) {
                    readInto(parts.get(parts.size() - 1));
                }
            }
        }
    }

    private void readInto(LibraryPart part) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "TableDescription" -> part.describe(text());
            case "ScalingFactor" -> part.scale(text());
            case "AxisDef" -> part.addAxis(attribute("id"));
            case "MinScaleValue" -> part.addLowestValue(text());
            case "Axis" -> row = attribute("t").isEmpty() ? row : attribute("t");
            case "Y" -> {
                String position = attribute("t");
                part.add(line(), row == null ? position : row, row == null ? null : position, text());
            }
            default -> {}
        }
    }

    private String attribute(String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "")
                .strip();
    }

    private String text() throws XMLStreamException {
        return xml.getElementText().strip();
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
