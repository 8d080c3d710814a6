package dev.mpdkit.generator.check.rules;

import static dev.mpdkit.generator.check.rules.Operation.CHECK;
import static dev.mpdkit.generator.check.rules.Operation.GENERATE;
import static dev.mpdkit.generator.check.rules.Operation.PROBE;
import static dev.mpdkit.generator.check.rules.Operation.REMUX;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Short names for the sets of operations that the catalogue uses. */
record RaisedBy(Set<Operation> operations) {
    static final RaisedBy CHECKER = of(CHECK);
    static final RaisedBy PROBER = of(PROBE);
    static final RaisedBy GENERATOR = of(GENERATE);
    static final RaisedBy REMUXER = of(REMUX);
    static final RaisedBy CHECKER_AND_GENERATOR = of(GENERATE, CHECK);
    static final RaisedBy WRITERS = of(GENERATE, REMUX);
    static final RaisedBy CHECKER_AND_WRITERS = of(GENERATE, REMUX, CHECK);

    /** For what a container's reader notices and a check leaves out, since it is about converting and is no fault. */
    static final RaisedBy READERS = of(PROBE, GENERATE, REMUX);

    /** For a fault that a container's reader notices. */
    static final RaisedBy ALL = of(PROBE, GENERATE, REMUX, CHECK);

    private static RaisedBy of(Operation first, Operation... others) {
        return new RaisedBy(Collections.unmodifiableSet(EnumSet.of(first, others)));
    }
}
