package org.twip;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The choices for one solve. Start from {@link #DEFAULT}; each {@code with} method copies. */
public final class Options {
  /** The {@link Method#AUTO} method, no proof and no second objective. */
  public static final Options DEFAULT = new Options(Method.AUTO, false, null);

  private final Method method;
  private final boolean proof;
  private final @Nullable Objective then;

  private Options(Method method, boolean proof, @Nullable Objective then) {
    this.method = method;
    this.proof = proof;
    this.then = then;
  }

  /** Chooses how to search. */
  public Options withMethod(Method method) {
    return new Options(Objects.requireNonNull(method, "method"), proof, then);
  }

  /** Chooses whether an optimal or infeasible result carries a {@link Proof}. */
  public Options withProof(boolean proof) {
    return new Options(method, proof, then);
  }

  /**
   * Adds a second objective, which picks among the optima of the first. The result's value and
   * proof still concern the first. If the second improves without end over those optima, the result
   * is {@link Result.Unbounded}, with a ray along which the first stays at its optimum.
   */
  public Options withThen(Objective then) {
    return new Options(method, proof, Objects.requireNonNull(then, "then"));
  }

  /** Returns how to search. */
  public Method method() {
    return method;
  }

  /** Tells whether a proof is wanted. */
  public boolean proof() {
    return proof;
  }

  /** Returns the second objective, if there is one. */
  public Optional<Objective> then() {
    return Optional.ofNullable(then);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Options that
        && method == that.method
        && proof == that.proof
        && Objects.equals(then, that.then);
  }

  @Override
  public int hashCode() {
    return Objects.hash(method, proof, then);
  }

  @Override
  public String toString() {
    return "Options[method=" + method + ", proof=" + proof + ", then=" + then() + "]";
  }
}
