package dev.metagen.generator.interpret;

import com.github.javaparser.ast.AccessSpecifier;
import dev.metagen.generator.source.Mentions;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What code other than the unrolled method can do with a field. */
final class Exposure {
    /** How plain it is that other code reads what the method leaves. */
    enum Visibility {
        HIDDEN,
        /** Only code that we may not have seen, or that the method itself runs, could. */
        POSSIBLE,
        PLAIN
    }

    private final SourceField field;
    private final AccessSpecifier access;
    private final Map<SourceMethod, List<Mentions.Use>> uses = new LinkedHashMap<>();
    private final Journal journal;

    Exposure(SourceField field, SourceMethod target, Machine machine) {
        this.field = field;
        this.journal = machine.journal;
        access = field.owner().isHidden() ? AccessSpecifier.PRIVATE : field.access();
        Stream.of(field.owner(), target.owner())
                .map(SourceClass::topLevel)
                .distinct()
                .flatMap(SourceClass::withNested)
                .flatMap(type -> Stream.concat(
                        type.declaredMethods(), field.isStatic() ? type.constructors().stream() : Stream.empty()))
                .filter(method -> method != target && isOpen(method))
                .forEach(method -> uses.put(method, machine.mentions.of(field, method, target)));
    }

    /** Other files can reach a private class's methods only through an interface or a superclass. */
    private static boolean isOpen(SourceMethod method) {
        return method.owner().isHidden()
                ? method.access() == AccessSpecifier.PUBLIC
                        && !method.isStatic()
                        && !method.owner().supertypes().isEmpty()
                : method.access() != AccessSpecifier.PRIVATE;
    }

    /** Whether no code but an initialiser or a constructor can give the field itself a value. */
    boolean isFixed() {
        return field.isFinal() || (access == AccessSpecifier.PRIVATE && !has(Mentions.Use.ASSIGN));
    }

    /** Whether other code can change the array or the object in the field. */
    boolean lendsContents() {
        return access != AccessSpecifier.PRIVATE || has(Mentions.Use.FILL) || has(Mentions.Use.LEAK);
    }

    /** A method through which callers give the field its value. */
    Optional<SourceMethod> setter() {
        return uses.entrySet().stream()
                .filter(method -> method.getKey().declaration().getParameters().isNonEmpty()
                        && !Collections.disjoint(method.getValue(), List.of(Mentions.Use.ASSIGN, Mentions.Use.FILL)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A method that writes the field before it reads it only shares it as scratch. */
    Visibility visibility() {
        List<SourceMethod> readers = uses.entrySet().stream()
                .filter(method -> !method.getValue().isEmpty()
                        && List.of(Mentions.Use.READ, Mentions.Use.LEAK)
                                .contains(method.getValue().get(0)))
                .map(Map.Entry::getKey)
                .toList();
        if (access == AccessSpecifier.PUBLIC
                || access == AccessSpecifier.PROTECTED
                || readers.stream()
                        .anyMatch(reader -> !journal.hasRun(reader) || reader.returnType() != Primitive.VOID)) {
            return Visibility.PLAIN;
        }
        return access == AccessSpecifier.NONE || !readers.isEmpty() ? Visibility.POSSIBLE : Visibility.HIDDEN;
    }

    private boolean has(Mentions.Use use) {
        return uses.values().stream().anyMatch(found -> found.contains(use));
    }
}
