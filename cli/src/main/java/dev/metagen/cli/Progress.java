package dev.metagen.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Shows what a run is doing, once it has taken long enough for the user to wonder. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final long QUIET_MILLIS = 2000;

    private final Timer timer = new Timer(true);
    private final AtomicReference<String> unseen = new AtomicReference<>("");

    Progress(PrintWriter err) {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        String step = unseen.getAndSet("");
                        if (step != null && !step.isEmpty()) {
                            err.println(step + " ...");
                        }
                    }
                },
                QUIET_MILLIS,
                QUIET_MILLIS / 2);
    }

    @Override
    public void accept(String step) {
        unseen.set(step);
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
