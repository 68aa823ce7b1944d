package app;

final class Gain {
    static final double VALUE = 0.25;
}
