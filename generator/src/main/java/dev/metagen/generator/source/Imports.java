package dev.metagen.generator.source;

import com.github.javaparser.ast.ImportDeclaration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names in one file mean, beyond its own classes' members. */
public record Imports(SourcePath path, SourceUnit unit) {

    /** The type with this qualified name, if it has a source or is part of the JDK. */
    public @Nullable JavaType qualified(String name) {
        SourceClass source = path.find(name);
        ForeignType foreign = new ForeignType(name);
        return source != null || foreign.load() == null ? source : foreign;
    }

    @Nullable
    JavaType simple(String name) {
        List<String> candidates = new ArrayList<>();
        List<String> modules = new ArrayList<>(unit.isCompact() ? List.of("java.base") : List.of());
        for (ImportDeclaration imported : unit.tree().getImports()) {
            if (imported.isModule()) {
                modules.add(imported.getNameAsString());
            } else if (imported.isAsterisk()) {
                candidates.add(imported.getNameAsString() + "." + name);
            } else if (imported.getName().getIdentifier().equals(name)) {
                JavaType type = qualified(imported.getNameAsString());
                if (type != null || !imported.isStatic()) {
                    return type != null ? type : new ForeignType(imported.getNameAsString());
                }
            }
        }
        candidates.add("java.lang." + name);
        modules.stream()
                .flatMap(Imports::exportedBy)
                .distinct()
                .forEach(exported -> candidates.add(exported + "." + name));
        JavaType found = qualified(unit.qualify(name));
        found = found != null ? found : path.findAuxiliary(unit, name);
        for (int i = 0; found == null && i < candidates.size(); i++) {
            found = qualified(candidates.get(i));
        }
        return found;
    }

    /** The qualified names of the classes on the path that have this simple name. */
    public List<String> classesNamed(String simpleName) {
        return path.classesNamed(simpleName);
    }

    /** The packages that importing a module of the JDK brings. */
    private static Stream<String> exportedBy(String module) {
        return ModuleFinder.ofSystem().find(module).stream()
                .map(ModuleReference::descriptor)
                .flatMap(descriptor -> Stream.concat(
                        descriptor.exports().stream()
                                .filter(exports -> !exports.isQualified())
                                .map(ModuleDescriptor.Exports::source)
                                .sorted(),
                        descriptor.requires().stream()
                                .filter(requires ->
                                        requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                                .flatMap(requires -> exportedBy(requires.name()))));
    }

    /** The types from which a static member of this name may be imported, single imports first. */
    public List<JavaType> staticOwners(String member) {
        List<JavaType> owners = new ArrayList<>();
        for (ImportDeclaration imported : unit.tree().getImports()) {
            if (imported.isStatic()
                    && (imported.isAsterisk()
                            || imported.getName().getIdentifier().equals(member))) {
                String owner = imported.isAsterisk()
                        ? imported.getNameAsString()
                        : imported.getName()
                                .getQualifier()
                                .map(Object::toString)
                                .orElse("");
                JavaType type = qualified(owner);
                owners.add(imported.isAsterisk() ? owners.size() : 0, type != null ? type : new ForeignType(owner));
            }
        }
        return owners;
    }
}
