#pragma once

#include "core/text/number_parser.h"
#include "ui/common/json_fields.h"
#include "ui/scene/control.h"
#include "ui/scene/numbers.h"

namespace invmass {

struct NamedMass {
    double mass;
    const SpeciesName* name = nullptr;

    static NamedMass of(const SpeciesName& species) { return {species.species->mass, &species}; }
    /// Keeps the sign of a charge, as in "pi-". Throws InputError.
    static NamedMass named(std::string_view text) { return {speciesNamed(text).mass, findSignedName(text)}; }
    /// The species in the user's language, or else the mass.
    [[nodiscard]] QString label() const;
    bool operator==(const NamedMass&) const = default;
};

/// The options that a command was given.
class GivenOptions {
public:
    virtual ~GivenOptions() = default;
    [[nodiscard]] virtual bool has(const QString& name) const = 0;
    [[nodiscard]] virtual QString text(const QString& name, const QString& fallback = {}) const = 0;
    [[nodiscard]] virtual double number(const QString& name, double fallback,
                                        Dimension dimension = Dimension::Plain) const = 0;
    /// An empty warning is none.
    virtual void warnLater(const Message& warning) const = 0;
};

/// All that the program knows of one kind of Setup. Its card, its dialog, its key in a scene file and its
/// options on the command line follow from this. The functions throw InputError for what cannot be.
struct SetupKind {
    /// One of the species that the user chooses: first what comes in, and then the particles.
    struct Member {
        const char* name;
        const char* label;
        bool isOptional = false;
    };
    struct Example {
        QString label; ///< translated when it is shown
        std::vector<NamedMass> members;
    };
    struct Option {
        const char* name;
        Message description;
        const char* valueName;
    };

    const char* key;
    const char* label;
    const char* menuLabel;
    const char* shortcut;
    const char* tip;
    QStringList plots;                   ///< beside which its card offers it to a scene that has another kind
    std::vector<const Control*> sliders; ///< two kinds may share some
    /// How many of them, from the first, set an incoming particle's E, T or p, as the user chooses.
    int incomingSliders = 0;
    QStringList mainSliders;     ///< for a lesson that names none, the best first
    std::vector<Number> numbers; ///< besides the values of its sliders
    /// Sentences on a set-up of this kind. May be null.
    std::vector<Message> (*remarks)(const Physics&) = nullptr;

    std::vector<Member> members;
    std::vector<Example> examples;
    QStringList usualMembers; ///< the species that its dialog starts with
    /// Returns the view that shows the new set-up best.
    QString (*choose)(Scene&, const std::vector<NamedMass>& members);

    /// Reads its key among `fields`. `physics` has the particles that the file lists, if it lists any.
    void (*read)(const JsonFields& fields, Physics& physics);
    std::vector<Option> options; ///< the first makes a new set-up, in the place of -p
    void (*applyOptions)(const GivenOptions&, Physics&);
    /// Refuses values that no scene could take, where the options are not applied.
    void (*checkOptions)(const GivenOptions&);
};

/// The list is in ui/setups/setup_kinds.cpp.
const std::vector<const SetupKind*>& setupKinds();

/// What comes in, and then the particles.
std::vector<NamedMass> membersOf(const Physics& physics);
/// Such as "D⁰ → kaon + pion". The set-up must have a kind.
QString equationOf(const Physics& physics);
std::vector<double> massesOf(std::span<const NamedMass> members);
/// A particle that has no name in the list keeps its own.
void nameParticles(Physics& physics, std::span<const NamedMass> particles);
/// The species in a text such as "pion muon neutrino".
std::vector<NamedMass> membersNamed(std::string_view names);
/// Starts afresh with a set-up, which must have a kind, and names its members.
void startSetup(Physics& physics, SetupPtr setup, std::span<const NamedMass> members);
/// Also faces it, and forgets the ranges of sliders and axes, which were chosen for other masses.
void startSetup(Scene& scene, SetupPtr setup, std::span<const NamedMass> members);

/// For a set-up's slider. If `change` throws an InputError, a typed value is refused, and a drag gets a
/// remark.
decltype(Parameter::set) setupSetter(std::function<void(Physics&, double value, Entry)> change);

} // namespace invmass
