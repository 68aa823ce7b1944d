package app;

class Gain {
    static final double VALUE = 4;
}
