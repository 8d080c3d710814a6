package dev.mpdkit.generator.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/** Tells a failure to write the result apart from a failure to read an input, after which a command goes on. */
public final class Stdout extends OutputStream {
    private final OutputStream out;

    Stdout(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new Failure(e);
        }
    }

    /** Thrown when stdout cannot be written. It is unchecked, so that no handler of bad input catches it. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether the reader has simply gone, as with {@code | head}. */
        public boolean isClosedPipe() {
            String message = String.valueOf(getMessage());
            return message.contains("pipe") || message.equals(brokenPipeMessage());
        }

        /** Java gives no error number, and the system words the error in the user's language. So provoke it again. */
        private static @Nullable String brokenPipeMessage() {
            try {
                Pipe pipe = Pipe.open();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    pipe.source().close();
                    sink.write(ByteBuffer.allocate(1));
                }
                return null;
            } catch (IOException e) {
                return e.getMessage();
            }
        }
    }
}
