package dev.metagen.spec.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ordered {@code key=value} pairs. Values are URL-encoded, so no text can leave its comment. */
public final class Fields {
    private final Map<String, String> values = new LinkedHashMap<>();

    public static Fields parse(String line) {
        Fields fields = new Fields();
        for (String pair : line.strip().split(" +", -1)) {
            String[] sides = pair.split("=", 2);
            try {
                if (sides.length != 2 || fields.values.put(sides[0], URLDecoder.decode(sides[1], UTF_8)) != null) {
                    throw new IllegalArgumentException();
                }
            } catch (IllegalArgumentException e) {
                throw new InputException("'" + pair + "' is not a new key=value pair.");
            }
        }
        return fields;
    }

    public Fields with(String key, Object value) {
        values.put(key, value instanceof Keyword word ? word.keyword() : value.toString());
        return this;
    }

    /** Numbers the keys from 1. */
    public Fields withEach(String key, List<String> list) {
        for (int i = 0; i < list.size(); i++) {
            with(key + (i + 1), list.get(i));
        }
        return this;
    }

    public List<String> each(String key) {
        return IntStream.iterate(1, number -> has(key + number), number -> number + 1)
                .mapToObj(number -> text(key + number))
                .toList();
    }

    /** Numbered values of the form {@code name:value}. */
    public Map<String, String> pairs(String key) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String text : each(key)) {
            String[] sides = text.split(":", 2);
            pairs.put(sides[0], sides[sides.length - 1]);
        }
        return pairs;
    }

    /** Leaves a field out when it has its usual value. */
    public Fields unless(Object usual, String key, Object value) {
        return value.equals(usual) ? this : with(key, value);
    }

    public Fields with(Fields more) {
        values.putAll(more.values);
        return this;
    }

    public Fields without(String... keys) {
        values.keySet().removeAll(List.of(keys));
        return this;
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public String text(String key) {
        String value = values.get(key);
        if (value == null) {
            throw new InputException("It states no " + key + ".");
        }
        return value;
    }

    public int number(String key, int least, int most) {
        return (int) wideNumber(key, least, most);
    }

    public long wideNumber(String key, long least, long most) {
        String text = text(key);
        BigInteger number = text.matches("-?\\d{1,19}") ? new BigInteger(text) : null;
        if (number == null
                || number.bitLength() >= Long.SIZE
                || number.longValue() < least
                || number.longValue() > most) {
            throw new InputException("Its " + key + " '" + text + "' is not from " + least + " to " + most + ".");
        }
        return number.longValue();
    }

    public <K extends Keyword> K keyword(String key, K[] choices) {
        return Keyword.parse(key, text(key), choices);
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(pair -> pair.getKey() + "=" + encoded(pair.getValue()))
                .collect(joining(" "));
    }

    private static String encoded(String value) {
        String text = URLEncoder.encode(value, UTF_8);
        for (String harmless : ", : / ( ) [ ] $".split(" ", -1)) {
            text = text.replace(URLEncoder.encode(harmless, UTF_8), harmless);
        }
        return text;
    }
}
