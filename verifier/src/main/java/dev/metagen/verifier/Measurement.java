package dev.metagen.verifier;

import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.verifier.run.Tally;
import java.io.Serializable;

/**
 * What the verifier found for a routine that passed.
 *
 * @param count as read from the bytecode
 * @param error the relative RMS error on uniform random input
 * @param tally for its simplest overload
 */
public record Measurement(String className, Routine routine, int points, OpCount count, double error, Tally tally)
        implements Serializable {}
