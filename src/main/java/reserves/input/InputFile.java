package reserves.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A file with its contents at the moment it was hashed. Reading it later gives exactly those bytes or fails, so that
 * nothing is ever stored under the hash of other contents.
 */
public final class InputFile {
    private static final int BLOCK_SIZE = 1 << 16;

    private final Path path;
    private final String sha256;
    private final List<Long> blockChecksums;
    private final int lines;

    private InputFile(Path path, String sha256, List<Long> blockChecksums, int lines) {
        this.path = path;
        this.sha256 = sha256;
        this.blockChecksums = blockChecksums;
        this.lines = lines;
    }

    public static InputFile of(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path.toString(), "is a folder or a pipe; name a file");
        }
        MessageDigest digest = Sha256.newDigest();
        List<Long> checksums = new ArrayList<>();
        int lines = 0;
        byte[] block = new byte[BLOCK_SIZE];
        try (InputStream in = Files.newInputStream(path)) {
            int length;
            do {
                length = in.readNBytes(block, 0, BLOCK_SIZE);
                digest.update(block, 0, length);
                checksums.add(checksum(block, length));
                int lineFeeds = count(block, length, '\n');
                lines += lineFeeds > 0 ? lineFeeds : count(block, length, '\r');
            } while (length == BLOCK_SIZE);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
        return new InputFile(path, HexFormat.of().formatHex(digest.digest()), checksums, lines);
    }

    private static int count(byte[] block, int length, char wanted) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += block[i] == wanted ? 1 : 0;
        }
        return count;
    }

    private static long checksum(byte[] block, int length) {
        CRC32C crc = new CRC32C();
        crc.update(block, 0, length);
        return (long) length << Integer.SIZE | crc.getValue();
    }

    public Path path() {
        return path;
    }

    public String sha256() {
        return sha256;
    }

    /** Near enough for a progress bar. */
    public int approximateLines() {
        return lines;
    }

    public InputStream open() throws IOException {
        return new CheckedStream(Files.newInputStream(path));
    }

    @Override
    public String toString() {
        return path.toString();
    }

    /** The file is being written or was replaced. Unchecked, so that no parser reports it as a syntax error. */
    public static final class ChangedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private ChangedException(Path path) {
            super(path + " changed while it was being read; wait until it is complete");
        }
    }

    private final class CheckedStream extends InputStream {
        private final InputStream source;
        private final ByteBuffer block = ByteBuffer.allocate(BLOCK_SIZE).limit(0);
        private int blocksRead;

        CheckedStream(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return fill() ? Byte.toUnsignedInt(block.get()) : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (length > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(length, block.remaining());
            block.get(target, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (!block.hasRemaining() && blocksRead < blockChecksums.size()) {
                int length = source.readNBytes(block.array(), 0, BLOCK_SIZE);
                if (checksum(block.array(), length) != blockChecksums.get(blocksRead++)) {
                    throw new ChangedException(path);
                }
                block.position(0).limit(length);
            }
            return block.hasRemaining();
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
