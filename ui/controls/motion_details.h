#pragma once

#include "core/kinematics/particle.h"

#include <QAbstractButton>

namespace invmass {

class MathLabel;

/// A particle's β, γ and kinetic energy, and its four-vector.
class MotionDetails : public QWidget {
    Q_OBJECT

public:
    explicit MotionDetails(int index);

    void present(const Particle& particle);

private:
    MathLabel* m_beta;
    MathLabel* m_gamma;
    MathLabel* m_kinetic;
    MathLabel* m_vector;
};

/// A card's number, which is also the switch for its MotionDetails.
class CardNumber : public QAbstractButton {
    Q_OBJECT

public:
    explicit CardNumber(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace invmass
