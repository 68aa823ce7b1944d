package dev.metagen.generator.graph;

/** An exception of the JDK that a kernel throws on data that its original rejects. */
public record Rejection(Class<?> exception, String message) {}
