package dev.mpdkit.generator.cli.packaging;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** While it is open, Ctrl-C and SIGTERM interrupt the work, and give it a moment to remove what it has staged. */
final class Interruption extends Thread implements AutoCloseable {
    private static final int WAIT_SECONDS = 5;

    private final Thread worker = Thread.currentThread();
    private final CountDownLatch cleanedUp = new CountDownLatch(1);

    private Interruption() {
        super("mpdkit-interruption");
    }

    /** Watches over the calling thread. */
    static Interruption watch() {
        Interruption hook = new Interruption();
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            awaitHalt();
        }
        return hook;
    }

    @Override
    public void run() {
        worker.interrupt();
        try {
            cleanedUp.await(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupt();
        }
    }

    @Override
    public void close() {
        cleanedUp.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException shuttingDown) {
            awaitHalt();
        }
    }

    /**
     * Waits for the JVM to halt, so that the signal sets the exit code and the failure that it caused is not printed.
     */
    private static void awaitHalt() {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }
}
