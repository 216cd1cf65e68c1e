#include "ui/controls/motion_details.h"

#include "core/kinematics/four_vector.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/scene/glossary.h"

#include <QStyleOption>
#include <QStylePainter>

namespace invmass {
namespace {

MathLabel* detailLabel(const QString& name, const QString& meaning) {
    auto* label = new MathLabel({}, MathLabel::Fit::Shrink, {13});
    label->setObjectName(name);
    label->setStatusTip(meaning);
    return label;
}

/// Near the speed of light, by how much it falls short.
QString betaText(const Particle& particle) {
    const double shortfall = std::pow(particle.massRatio(), 2) / (1 + particle.beta());
    return shortfall > 0 && shortfall < 1e-4 ? "1 − " + qString(scientificText(shortfall, 3))
                                             : printed(particle.beta(), 5);
}

} // namespace

MotionDetails::MotionDetails(int index)
    : m_beta(detailLabel(QString("beta%1").arg(index + 1), meaningOf("β"))),
      m_gamma(detailLabel(QString("gamma%1").arg(index + 1), meaningOf("γ"))),
      m_kinetic(detailLabel(QString("kinetic%1").arg(index + 1), meaningOf("T"))),
      m_vector(
          detailLabel(QString("four-vector%1").arg(index + 1),
                      tr("The four-vector: the energy, and the momentum along x, y and the beam axis z."))) {
    auto* layout = columnOf({m_vector}, 2);
    layout->insertLayout(0, rowOf({m_beta, m_gamma, m_kinetic}, 6));
    setLayout(layout);
}

void MotionDetails::present(const Particle& particle) {
    m_beta->setText("β = " + betaText(particle));
    m_gamma->setText("γ = " + (std::isfinite(particle.gamma()) ? printed(particle.gamma(), 5) : "∞"));
    m_kinetic->setText("T = " + printed(particle.kineticEnergy(), 5) + " GeV");
    const FourVector vector = fourVector(particle);
    QStringList parts{printed(particle.energy, 4)};
    // What rounding leaves of the sine of 180° is no momentum.
    for (const double part : vector.tail<3>())
        parts << printed(std::abs(part) > 1e-15 * particle.momentum ? part : 0, 4);
    m_vector->setText("(E, px, py, pz) = (" + parts.join(", ") + ") GeV");
}

CardNumber::CardNumber(int index) {
    setObjectName(QString("details%1").arg(index + 1));
    setAccessibleName(tr("Speed and four-vector of particle %1").arg(index + 1));
    setToolTip(tr("Show or hide the speed and the four-vector"));
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setLayout(rowOf({new MathLabel(QString("● %1 ").arg(index + 1), MathLabel::Fit::Natural,
                                   {.size = 14, .bold = true}, particleInk(index))}));
}

void CardNumber::paintEvent(QPaintEvent* /*event*/) {
    if (!hasFocus())
        return;
    QStyleOptionFocusRect option;
    option.initFrom(this);
    QStylePainter(this).drawPrimitive(QStyle::PE_FrameFocusRect, option);
}

} // namespace invmass
