package reserves.input.tabular;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import reserves.input.InputException;
import reserves.input.InputFile;

/** A file's bytes, out of its gzip if it is one, up to a limit that only a file made to exhaust a reader reaches. */
final class Unpacked extends FilterInputStream {
    private static final long ALWAYS_ALLOWED = 100_000_000;
    private static final int LARGEST_RATIO = 200;

    private final InputFile file;
    private long size;

    private Unpacked(InputFile file) throws IOException {
        super(new GZIPInputStream(file.open(), 1 << 16));
        this.file = file;
    }

    static boolean isGzip(InputFile file) {
        return HexFormat.of().formatHex(file.start(2)).equals("1f8b");
    }

    static InputStream open(InputFile file) throws IOException {
        return isGzip(file) ? new Unpacked(file) : file.open();
    }

    static void requireWithinLimit(InputFile file, long unpacked) {
        if (unpacked > Math.max(ALWAYS_ALLOWED, LARGEST_RATIO * file.size())) {
            throw new InputException(
                    file.toString(),
                    "unpacks to more than " + LARGEST_RATIO
                            + " times its size; if it is sound, supply it as plain CSV");
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        size += Math.max(0, count);
        requireWithinLimit(file, size);
        return count;
    }
}
