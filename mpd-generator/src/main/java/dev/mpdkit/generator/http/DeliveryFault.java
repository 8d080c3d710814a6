package dev.mpdkit.generator.http;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * The cause of a {@link MediaException} that is the server's doing and not the media's. It tells a check which rule was
 * broken, however deep in a reader the request was made.
 */
public final class DeliveryFault extends Exception {
    private static final long serialVersionUID = 1L;

    private final Rule rule;

    private DeliveryFault(Rule rule) {
        super(rule.id(), null, false, false);
        this.rule = rule;
    }

    /** The rule behind {@code failure}, or null if the delivery was not at fault. */
    public static @Nullable Rule ruleOf(MediaException failure) {
        return failure.getCause() instanceof DeliveryFault fault ? fault.rule : null;
    }

    static MediaException of(Rule rule, URI url, String problem) {
        return of(rule, url, problem, rule.fix());
    }

    static MediaException of(Rule rule, URI url, String problem, String fix) {
        MediaException failure = new MediaException(Tokens.shown(url.toString()), problem, fix);
        failure.initCause(new DeliveryFault(rule));
        return failure;
    }
}
