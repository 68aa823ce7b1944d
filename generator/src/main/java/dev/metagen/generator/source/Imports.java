package dev.metagen.generator.source;

import com.github.javaparser.ast.ImportDeclaration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the names in one file mean, beyond its own classes' members. */
public final class Imports {
    private final SourcePath path;
    private final SourceUnit unit;

    Imports(SourcePath path, SourceUnit unit) {
        this.path = path;
        this.unit = unit;
    }

    public SourceUnit unit() {
        return unit;
    }

    /** The type with this qualified name, if it has a source or is part of the JDK. */
    public @Nullable JavaType qualified(String name) {
        SourceClass source = path.find(name);
        ForeignType foreign = new ForeignType(name);
        return source != null || foreign.load() == null ? source : foreign;
    }

    @Nullable
    JavaType simple(String name) {
        List<String> candidates = new ArrayList<>();
        for (ImportDeclaration imported : unit.tree().getImports()) {
            if (imported.isAsterisk()) {
                candidates.add(imported.getNameAsString() + "." + name);
            } else if (imported.getName().getIdentifier().equals(name)) {
                JavaType type = qualified(imported.getNameAsString());
                if (type != null || !imported.isStatic()) {
                    return type != null ? type : new ForeignType(imported.getNameAsString());
                }
            }
        }
        candidates.add("java.lang." + name);
        JavaType found = qualified(unit.qualify(name));
        found = found != null ? found : path.findAuxiliary(unit, name);
        for (int i = 0; found == null && i < candidates.size(); i++) {
            found = qualified(candidates.get(i));
        }
        return found;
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
