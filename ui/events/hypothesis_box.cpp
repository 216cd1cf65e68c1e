#include "ui/events/hypothesis_box.h"

#include "core/events/particles/read_options.h"
#include "ui/common/text.h"
#include "ui/language/language.h"

namespace invmass {

HypothesisBox::HypothesisBox(const FoundParticle& particle, int index)
    : ChoiceBox(QString("hypothesis%1").arg(index + 1),
                tr("Species of particle %1 in each event").arg(qString(particle.name))),
      m_fileTells(particle.hypothesis.kind != MassHypothesis::Kind::Unknown) {
    const MassHypothesis& told = particle.hypothesis;
    const Species* own = told.kind == MassHypothesis::Kind::Fixed ? speciesWithMass(told.mass) : nullptr;
    if (own == nullptr)
        offer({}, m_fileTells ? tr("as in the file") : tr("choose…"));
    else
        m_ownName = qString(own->name);
    for (const Species& species : allSpecies())
        offer(&species == own ? QString() : qString(species.name), translated(phrase(species.label)));
    for (const Species& species : furtherSpecies())
        offer(qString(species.name), translated(phrase(species.label)));
    if (particle.hasEnergy)
        offer(qString(fromEnergyName), tr("jet: from E"));
    setSpeciesName({});
}

void HypothesisBox::offer(const QString& name, const QString& label) {
    m_names << name;
    m_labels << label;
}

void HypothesisBox::setSpeciesName(const QString& name) {
    const QString wanted = name == m_ownName ? QString() : name;
    // A scene file may spell a species in another way.
    if (!m_names.contains(wanted))
        offer(wanted, wanted);
    present(m_labels, static_cast<int>(m_names.indexOf(wanted)));
}

} // namespace invmass
