package dev.metagen.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What other code can link to or reach by reflection, one line for each thing. */
final class Signatures {
    private Signatures() {}

    /** Of the packages that are exported by the module that holds this class. */
    static List<String> ofModule(Class<?> part) throws Exception {
        Path jar =
                Path.of(part.getProtectionDomain().getCodeSource().getLocation().toURI());
        ModuleReference module = ModuleFinder.of(jar).findAll().iterator().next();
        List<String> lines = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            List<String> files = reader.list().toList();
            for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
                lines.add("module " + module.descriptor().name() + " exports " + exported);
                for (String file : files) {
                    if (file.matches(exported.source() + "/[\\w$]+\\.class")) {
                        lines.addAll(of(Class.forName(file.replace(".class", "").replace('/', '.'))));
                    }
                }
            }
        }
        return lines;
    }

    /** With what the class inherits from others of ours. */
    static List<String> of(Class<?> type) {
        if (!isPublic(type)) {
            return List.of();
        }
        List<String> facts = new ArrayList<>(List.of(type.isInterface() ? "is an interface" : "is a class"));
        for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
            Stream.concat(Stream.of(parent), Stream.of(parent.getInterfaces()))
                    .filter(other -> other != type && other != Object.class && isPublic(other))
                    .forEach(other -> facts.add("is a " + name(other)));
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add("new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            facts.add(modifiers(field) + name(field.getGenericType()) + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            // Reflection cannot call a method whose declaring class is hidden.
            if (isPublic(method.getDeclaringClass())
                    && !method.getDeclaringClass().getName().startsWith("java.")) {
                facts.add(modifiers(method) + name(method.getGenericReturnType()) + " " + method.getName()
                        + parameters(method));
            }
        }
        return facts.stream().map(fact -> type.getName() + ": " + fact).toList();
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers());
    }

    private static String modifiers(Member member) {
        String kept = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
        return kept.isEmpty() ? "" : kept + " ";
    }

    private static String parameters(Executable code) {
        return Stream.of(code.getGenericParameterTypes()).map(Signatures::name).collect(joining(", ", "(", ")"))
                + Stream.of(code.getExceptionTypes())
                        .map(thrown -> " throws " + name(thrown))
                        .collect(joining());
    }

    private static String name(Type type) {
        return type.getTypeName().replace("java.lang.", "");
    }
}
