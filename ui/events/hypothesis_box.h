#pragma once

#include "core/events/event_table.h"
#include "ui/controls/choice_box.h"

namespace invmass {

/// The species that one particle of each event can be taken for.
class HypothesisBox : public ChoiceBox {
    Q_OBJECT

public:
    HypothesisBox(const EventParticle& particle, int index);

    void setHypothesis(const MassHypothesis& hypothesis);
    /// Unknown until one is chosen.
    [[nodiscard]] MassHypothesis hypothesis() const;

    /// The name of the chosen species; empty if the choice is the file's own.
    [[nodiscard]] QString speciesName() const;

private:
    MassHypothesis m_own;
    QStringList m_labels;
    std::vector<MassHypothesis> m_choices;
};

} // namespace invmass
