#pragma once

#include "ui/controls/choice_box.h"

namespace invmass {

struct FoundParticle;

/// The species that one particle of each event can be taken for, by the names that a scene gives them.
class HypothesisBox : public ChoiceBox {
    Q_OBJECT

public:
    HypothesisBox(const FoundParticle& particle, int index);

    void setSpeciesName(const QString& name);
    /// Empty if the choice is the file's own.
    [[nodiscard]] QString speciesName() const { return m_names.value(currentIndex()); }
    /// False while neither the file nor the user has told the species.
    [[nodiscard]] bool isSettled() const { return m_fileTells || !speciesName().isEmpty(); }

private:
    void offer(const QString& name, const QString& label);

    bool m_fileTells;
    QString m_ownName; ///< of the file's species, if that is in the list
    QStringList m_names;
    QStringList m_labels;
};

} // namespace invmass
