#include "core/events/particles/particle_choice.h"

#include "core/errors.h"
#include "core/events/cells/file_kind.h"
#include "core/events/particles/parents.h"
#include "core/events/particles/particle_names.h"
#include "core/events/particles/read_options.h"
#include "core/events/particles/variants.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <set>

namespace invmass {
namespace {

using Use = FoundParticle::Use;

constexpr std::string_view wholeEventLabel = "event";

// How far a momentum may be from the sum of others, as a share of its size.
constexpr double roundedSum = 0.002;
constexpr double refittedSum = 0.05;
constexpr double possibleSum = 0.2;

class Chooser {
public:
    explicit Chooser(const TableSample& sample)
        : m_sample(sample), m_particles(sample.format().header.particles) {
        for (const ParticleColumns& particle : m_particles) {
            found().push_back({.name = particle.name, .hasEnergy = particle.has(Field::Energy)});
            Track& track = m_tracks.emplace_back();
            for (const Cells& row : sample.rows())
                track.push_back(sample.momentum(row, particle));
        }
    }

    ParticleChoice run(std::span<const std::string> names, std::size_t speciesGiven) {
        listIncomplete(names.empty());
        if (m_particles.size() < 2 && m_particles.front().place > 0)
            throw InputError(
                phrase("no event lists a second particle, and one particle has no pair mass; a list that "
                       "was shortened with dots ends at them"));
        if (m_particles.size() < 2)
            throw ColumnsNeeded(
                refusalMessage(phrase("the file has one particle a row, and one particle has no pair mass")));
        leaveOutByName();
        leaveOutVersions();
        leaveOutParents();
        noticeWanderingParent();
        if (names.empty())
            chooseByDefault(speciesGiven);
        else
            chooseByName(names);
        compareWithParents();
        return std::move(m_choice);
    }

private:
    std::vector<FoundParticle>& found() { return m_choice.found; }
    [[nodiscard]] const std::string& label(std::size_t particle) const { return m_particles[particle].label; }
    [[nodiscard]] std::size_t eventsWith(std::size_t particle) const {
        return std::ranges::count_if(m_tracks[particle], [](const auto& momentum) { return bool(momentum); });
    }

    [[nodiscard]] std::vector<std::size_t> candidates() const {
        std::vector<std::size_t> result;
        for (std::size_t i = 0; i < m_particles.size(); ++i) {
            if (m_choice.found[i].use == Use::Used)
                result.push_back(i);
        }
        return result;
    }

    [[nodiscard]] std::string namesOf(std::span<const std::size_t> particles, std::string_view joint) const {
        std::vector<std::string> names;
        for (const std::size_t particle : particles)
            names.push_back(m_particles[particle].name);
        return joined(names, joint);
    }

    void leaveOut(std::size_t particle, const Message& remark) {
        found()[particle].use = Use::LeftOut;
        found()[particle].setRemark(remark);
    }

    void addUnusable(const ParticleColumns& group, const Message& remark) {
        found().push_back({group.name, Use::Unusable});
        found().back().setRemark(remark);
    }

    void warn(const Message& warning) { m_choice.warnings.push_back(m_choice.originals.keep(warning)); }

    void doubt(const Message& reason) {
        if (m_choice.doubt.empty())
            m_choice.doubt = m_choice.originals.keep(reason);
    }

    /// A particle that lacks a column must not drop out of the mass unnoticed.
    void listIncomplete(bool isDefault) {
        for (const ParticleColumns& group : m_sample.format().header.incomplete) {
            if (namesMissingEnergy(group.label) && (group.has(Field::Phi) || group.has(Field::Px))) {
                addUnusable(group, phrase("missing energy"));
                continue;
            }
            const auto isSibling = [&](const ParticleColumns& other) {
                return areSiblings(other.label, group.label);
            };
            const bool isNumbered =
                areSiblings(group.label, "") || std::ranges::any_of(m_particles, isSibling);
            const auto field = group.lackingField();
            if (!field || group.label.empty() ||
                !(isNumbered || group.has(Field::Pz) || group.has(Field::Eta)))
                continue;
            if ((isNumbered && isDefault) || m_particles.size() < 2)
                throw ColumnsNeeded(lackMessage(group, *field));
            addUnusable(group, phrase("it has no %1 column").arg(fieldName(*field)));
            doubt(phrase("particle %1 has no %2 column").arg(inQuotes(group.name), fieldName(*field)));
        }
    }

    [[nodiscard]] bool standsApart(std::size_t polar) const {
        const auto isSibling = [&](const ParticleColumns& other) {
            return !other.isPolar() && areSiblings(other.label, label(polar));
        };
        return std::ranges::count(m_particles, false, &ParticleColumns::isPolar) >= 2 &&
               std::ranges::none_of(m_particles, isSibling);
    }

    void leaveOutByName() {
        for (std::size_t i = 0; i < m_particles.size(); ++i) {
            if (namesMissingEnergy(label(i)))
                leaveOut(i, phrase("missing energy"));
            else if (label(i) == wholeEventLabel && m_particles.size() > 2)
                leaveOut(i, phrase("its columns describe the whole event"));
            else if (m_particles[i].isPolar() && standsApart(i))
                leaveOut(i, phrase("given by angles, unlike the others"));
        }
    }

    /// Simulated ntuples give each particle's true momentum beside the measured one.
    void leaveOutVersions() {
        const std::vector<std::size_t> all = candidates();
        for (const std::size_t version : all) {
            for (std::size_t i = 0; i < all.size() && namesVersion(label(version)); ++i) {
                if (!namesVersion(label(all[i])) && found()[version].use == Use::Used &&
                    mismatchOfSum(m_tracks, version, {&all[i], 1}, possibleSum) <= possibleSum)
                    leaveOut(version, phrase("another version of %1").arg(m_particles[all[i]].name));
            }
        }
    }

    [[nodiscard]] bool isOneOfASeries(std::size_t particle, std::span<const std::size_t> others) const {
        return std::ranges::any_of(
            others, [&](std::size_t other) { return areSiblings(label(other), label(particle)); });
    }

    void leaveOutParents() {
        std::vector<std::size_t> suspects = candidates();
        std::erase_if(suspects, [this](std::size_t i) { return 2 * eventsWith(i) < m_sample.rows().size(); });
        for (const Parentage& sum : findParents(m_tracks, suspects, possibleSum)) {
            // The hardest of several like particles can come near the sum of the others by chance.
            constexpr std::size_t fewestEvents = 3;
            if (isOneOfASeries(sum.parent, sum.daughters) &&
                (sum.mismatch > roundedSum || eventsWith(sum.parent) < fewestEvents))
                continue;
            const std::string daughters = namesOf(sum.daughters, " + ");
            if (sum.mismatch > refittedSum) {
                doubt(phrase("%1 may be the parent of %2").arg(m_particles[sum.parent].name, daughters));
                continue;
            }
            leaveOut(sum.parent, phrase("the parent of %1").arg(daughters));
            m_parents.push_back(sum);
        }
    }

    /// A generator's record may list a parent anywhere among its daughters, so no choice of places is safe.
    void noticeWanderingParent() {
        const std::vector<std::size_t> all = candidates();
        if (all.size() > 2 && m_particles[all[0]].place > 0 && oneIsTheSum(m_tracks, all))
            warn(phrase(
                "In most events one particle is the sum of the others, in varying places. Remove these "
                "parents from the file, or the masses are wrong."));
    }

    [[nodiscard]] bool liesOnTheBeam(std::size_t particle) const {
        return holdsForMost(m_tracks[particle], [](const std::optional<ThreeVector>& momentum) {
            return momentum && momentum->head<2>().isZero(0);
        });
    }

    void chooseByDefault(std::size_t speciesGiven) {
        const bool anyIsPresent =
            std::ranges::any_of(candidates(), [this](auto i) { return eventsWith(i) > 0; });
        for (const std::size_t i : candidates()) {
            if (m_particles[i].place > 0 && anyIsPresent && eventsWith(i) == 0)
                leaveOut(i, phrase("absent from the first events"));
        }
        const std::vector<std::size_t> all = candidates();
        const auto isInFirstList = [&](std::size_t i) {
            return m_particles[i].place > 0 && m_particles[i].list == m_particles[all.front()].list;
        };
        if (all.size() > 2 && std::ranges::all_of(all, isInFirstList)) {
            if (liesOnTheBeam(all[0]) && liesOnTheBeam(all[1]))
                doubt(phrase("the first two lie along the beam, and may be the incoming particles"));
            for (std::size_t i = 2; i < all.size() && m_choice.doubt.empty(); ++i)
                leaveOut(all[i], phrase("only the first two of a list are used by default"));
        }
        if (speciesGiven != candidates().size())
            doubtVariants();
        m_choice.chosen = candidates();
        findDoubts(m_choice.chosen);
        if (speciesGiven != m_choice.chosen.size())
            doubtPhotons(m_choice.chosen);
        if (m_choice.doubt.empty())
            return;
        for (const std::size_t i : m_choice.chosen)
            found()[i].use = Use::Undecided;
    }

    /// What adds up to a parent is a particle, whatever its name.
    void doubtVariants() {
        const std::vector<std::size_t> all = candidates();
        for (const std::size_t i : all) {
            std::vector<std::size_t> others = all;
            std::erase(others, i);
            const auto hasIt = [i](const Parentage& sum) { return std::ranges::count(sum.daughters, i) > 0; };
            const auto original =
                std::ranges::any_of(m_parents, hasIt) ? std::nullopt : originalOf(m_sample, i, others);
            if (original)
                doubtVariant(i, *original);
        }
        if (candidates() != all)
            return;
        const std::vector<std::size_t> repeats = repeatingHalf(m_sample, m_tracks, all);
        std::vector<std::size_t> originals;
        std::ranges::set_difference(all, repeats, std::back_inserter(originals));
        for (std::size_t i = 0; i < repeats.size(); ++i)
            doubtVariant(repeats[i], originals[i]);
    }

    void doubtVariant(std::size_t variant, std::size_t original) {
        const std::string& name = m_particles[original].name;
        leaveOut(variant, phrase("perhaps only more about %1").arg(name));
        doubt(phrase("the columns of %1 may be those of %2 again, such as its uncertainties or another frame")
                  .arg(inQuotes(m_particles[variant].name), inQuotes(name)));
    }

    void findDoubts(const std::vector<std::size_t>& chosen) {
        if (chosen.size() < 2)
            doubt(phrase("fewer than two particles are left to combine by default"));
        if (chosen.size() > limits::particles)
            doubt(phrase("the header names %1 particles a row; the limit is 12").arg(chosen.size()));
        if (chosen.size() <= 2 || chosen.size() > limits::particles)
            return;
        std::size_t mostEvents = 0;
        for (const std::size_t i : chosen)
            mostEvents = std::max(mostEvents, eventsWith(i));
        for (const std::size_t i : chosen) {
            const std::string& name = m_particles[i].name;
            if (m_particles[i].place > 0)
                doubt(phrase("there is more than one kind of particle"));
            if (10 * absences(i) > m_sample.rows().size() && eventsWith(i) < mostEvents)
                doubt(phrase("not every event has %1").arg(name));
            if (namesJet(label(i)) != namesJet(label(chosen.front())))
                doubt(phrase("there are jets beside other particles"));
            if (namesSum(label(i)) || namesVersion(label(i)) != namesVersion(label(chosen.front())))
                doubt(phrase("%1 may count other particles again").arg(name));
            std::vector<std::size_t> others = chosen;
            std::erase(others, i);
            if (!isOneOfASeries(i, others) && outrunsTheRest(m_tracks, i, others))
                doubt(phrase("%1 may be the parent of %2").arg(name, namesOf(others, " + ")));
            for (const std::size_t other : others) {
                constexpr double sameMomentum = 0.03;
                if (!areSiblings(label(other), label(i)) &&
                    mismatchOfSum(m_tracks, i, {&other, 1}, sameMomentum) <= sameMomentum)
                    doubt(phrase("%1 and %2 may be one particle").arg(name, m_particles[other].name));
            }
        }
    }

    /// A photon may belong to the decay, as in B → Kπγ, or only to the event. A parent or a mass tells which.
    void doubtPhotons(const std::vector<std::size_t>& chosen) {
        const auto photons = std::ranges::count_if(
            chosen, [this](std::size_t i) { return speciesInLabel(label(i)) == findSpecies("photon"); });
        const Header& header = m_sample.format().header;
        bool hasEventMass = false;
        for (int column = 0; column < std::ssize(header.names); ++column)
            hasEventMass = hasEventMass || header.eventMassRankOf(column) > 0;
        if (chosen.size() > 2 && photons > 0 && photons < std::ssize(chosen) && m_parents.empty() &&
            !hasEventMass)
            doubt(phrase("there are photons beside other particles"));
    }

    [[nodiscard]] std::size_t absences(std::size_t particle) const {
        return std::ranges::count_if(m_sample.rows(), [&](const Cells& row) {
            return isAbsent(m_sample.format(), row, m_particles[particle]);
        });
    }

    std::size_t particleNamed(const std::string& name) {
        const std::string wanted = readColumnName(name).compact;
        std::vector<std::string> names;
        for (std::size_t i = 0; i < found().size(); ++i) {
            const FoundParticle& particle = found()[i];
            if (i < m_particles.size())
                names.push_back(particle.name);
            if (readColumnName(particle.name).compact != wanted)
                continue;
            if (particle.use == Use::Unusable)
                throw InputError(phrase("particle %1 has no whole momentum (%2)")
                                     .arg(inQuotes(name), particle.remarkMessage()));
            return i;
        }
        throw InputError(
            phrase("there is no particle %1; the particles are %2").arg(inQuotes(name), joined(names)));
    }

    void chooseByName(std::span<const std::string> names) {
        if (names.size() < 2 || names.size() > limits::particles)
            throw InputError(phrase("choose 2 to 12 particles to combine, not %1").arg(names.size()));
        m_choice.doubt.clear();
        for (const std::size_t i : candidates())
            leaveOut(i, phrase("not chosen"));
        for (const std::string& name : names) {
            const std::size_t i = particleNamed(name);
            if (found()[i].use == Use::Used)
                throw InputError(phrase("particle %1 is chosen twice").arg(inQuotes(name)));
            found()[i].use = Use::Used;
            found()[i].remark.clear();
            m_choice.chosen.push_back(i);
        }
    }

    /// With each parent replaced by its daughters, and so with repeats if any is counted twice.
    [[nodiscard]] std::multiset<std::size_t> finalState(std::vector<std::size_t> particles) const {
        // No daughter is an earlier parent, so one pass reaches the end of each chain.
        for (const Parentage& sum : m_parents) {
            if (const auto copies = std::erase(particles, sum.parent)) {
                for (std::size_t copy = 0; copy < std::min<std::size_t>(copies, 2); ++copy)
                    particles.insert(particles.end(), sum.daughters.begin(), sum.daughters.end());
            }
        }
        return {particles.begin(), particles.end()};
    }

    /// The mass to compare with is that of the parent of just these particles, or else of the topmost.
    void compareWithParents() {
        const auto chosen = finalState(m_choice.chosen);
        if (const auto repeat = std::ranges::adjacent_find(chosen); repeat != chosen.end())
            warn(phrase("%1 is counted twice, since the choice includes a parent of it.")
                     .arg(m_particles[*repeat].name));
        std::size_t mostDaughters = 0;
        for (const Parentage& sum : m_parents) {
            const auto daughters = finalState(sum.daughters);
            const std::size_t rank = daughters == chosen ? SIZE_MAX : daughters.size();
            if (rank > mostDaughters) {
                mostDaughters = rank;
                m_choice.massColumn = m_particles[sum.parent].column(Field::Mass);
            }
        }
        const auto whole = std::ranges::find(m_particles, wholeEventLabel, &ParticleColumns::label);
        if (m_choice.massColumn == noColumn && whole != m_particles.end() && m_particles.size() > 2)
            m_choice.massColumn = whole->column(Field::Mass);
    }

    const TableSample& m_sample;
    const std::vector<ParticleColumns>& m_particles;
    std::vector<Track> m_tracks;
    std::vector<Parentage> m_parents;
    ParticleChoice m_choice;
};

} // namespace

void nameUnlabelledParticle(Header& header) {
    auto& particles = header.particles;
    const auto labelled = [&](std::string_view label) {
        return std::ranges::find(particles, label, &ParticleColumns::label);
    };
    const auto unlabelled = labelled("");
    if (unlabelled == particles.end() || particles.size() < 2)
        return;
    const bool hasFirst = labelled("1") != particles.end();
    if (particles.size() > 2 && (hasFirst || labelled("2") == particles.end())) {
        unlabelled->name = unlabelled->label = wholeEventLabel;
        return;
    }
    unlabelled->name = unlabelled->label = hasFirst ? "0" : "1";
    // In a header px, py, pz, px2, py2, pz2, M the lone M is the event's, not the first particle's.
    if (!(unlabelled == particles.begin() ? particles.back() : particles.front()).has(Field::Mass))
        unlabelled->forget(Field::Mass);
}

ParticleChoice chooseParticles(const TableSample& sample, std::span<const std::string> names,
                               std::size_t speciesGiven) {
    return Chooser(sample).run(names, speciesGiven);
}

} // namespace invmass
