#include "ui/events/hypothesis_box.h"

#include "core/kinematics/species.h"
#include "ui/common/text.h"

namespace invmass {

HypothesisBox::HypothesisBox(const EventParticle& particle, int index)
    : ChoiceBox(QString("hypothesis%1").arg(index + 1),
                tr("Species of particle %1 in each event").arg(index + 1)),
      m_own(particle.hypothesis) {
    const MassHypothesis& own = m_own;
    if (own.kind != MassHypothesis::Kind::Fixed || speciesWithMass(own.mass) == nullptr) {
        m_labels << (own.kind == MassHypothesis::Kind::Unknown ? tr("choose…") : tr("as in the file"));
        m_choices.push_back(own);
    }
    for (const Species& species : allSpecies()) {
        m_labels << qString(species.label);
        m_choices.push_back({MassHypothesis::Kind::Fixed, species.mass});
    }
    setHypothesis(own);
}

void HypothesisBox::setHypothesis(const MassHypothesis& hypothesis) {
    present(m_labels,
            static_cast<int>(std::find(m_choices.begin(), m_choices.end(), hypothesis) - m_choices.begin()));
}

MassHypothesis HypothesisBox::hypothesis() const {
    return currentIndex() >= 0 ? m_choices.at(currentIndex()) : MassHypothesis();
}

QString HypothesisBox::speciesName() const {
    const Species* species = hypothesis() == m_own ? nullptr : speciesWithMass(hypothesis().mass);
    return species != nullptr ? qString(species->name) : QString();
}

} // namespace invmass
