#include "ui/dialogs/sweep_form.h"

#include "ui/controls/boxes.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace invmass {
namespace {

/// The first slider that the lesson presents, or else one that moves a plot that is shown.
QString usualSlider(const Scene& scene) {
    const QString ofEvents = scene.events.file ? "pt_cut" : "momentum";
    const QMap<QString, QString> ofPlots{{graphView, scene.view.graph.along},
                                         {eventMassesPlot, ofEvents},
                                         {eventErrorsPlot, ofEvents},
                                         {"boost", "boost"},
                                         {"boost-energies", "boost"}};
    QStringList wanted = scene.lesson.controls;
    if (showsCollision(scene.view.name))
        wanted << options::time.key;
    for (const QString& plot : panelsOf(scene.view.name))
        wanted << (plot.startsWith("decay") ? "decay_angle" : ofPlots.value(plot));
    wanted.removeIf([&](const QString& name) { return !hasSlider(scene, name); });
    return wanted.value(0, "eta1");
}

} // namespace

SweepForm::SweepForm(QFormLayout& form, QObject* parent)
    : QObject(parent), m_slider(named("sweep-slider", new QComboBox)),
      m_from(named("sweep-from", new QLineEdit)), m_to(named("sweep-to", new QLineEdit)),
      m_frames(named("frames", new QSpinBox)) {
    m_from->setAccessibleName(tr("From"));
    m_to->setAccessibleName(tr("To"));
    m_frames->setRange(static_cast<int>(frameCounts.low), static_cast<int>(frameCounts.high));
    form.addRow(tr("Sl&ider"), m_slider);
    form.addRow(tr("From"), rowOf({m_from, new QLabel(tr("to")), m_to}));
    form.addRow(tr("St&eps"), m_frames);
    connect(m_slider, &QComboBox::activated, this, &SweepForm::showRange);
    connect(m_slider, &QComboBox::activated, this, &SweepForm::changed);
    connect(m_frames, &QSpinBox::valueChanged, this, &SweepForm::changed);
    for (QLineEdit* field : {m_from, m_to})
        connect(field, &QLineEdit::textEdited, this, &SweepForm::changed);
}

void SweepForm::show(const Scene& scene, const FigureContext& context) {
    m_context = context;
    m_scene = scene;
    FrameSweep kept = scene.figure.sweep.value_or(FrameSweep());
    // A particle's slider does not move the events, nor a cut any other tab.
    if (!hasSlider(scene, kept.slider) ||
        controlNamed(scene.physics, kept.slider).control->actsOnEvents != isAboutEvents(scene.view.name))
        kept.slider = usualSlider(scene);
    m_slider->clear();
    for (const QString& slider : sliderNames(scene))
        m_slider->addItem(parameterOf(scene, slider).name, slider);
    m_slider->setCurrentIndex(std::max(0, m_slider->findData(kept.slider)));
    m_frames->setValue(kept.frames);
    showRange();
}

void SweepForm::showRange() {
    m_shown = sweepOf(m_scene, m_slider->currentData().toString(), m_context);
    const Quantity quantity = parameterOf(m_scene, m_shown.slider).quantity;
    m_from->setText(withDecimalSign(quantityText(m_shown.range.low, quantity)));
    m_to->setText(withDecimalSign(quantityText(m_shown.range.high, quantity)));
}

FrameSweep SweepForm::sweep() const {
    const Parameter parameter = parameterOf(m_scene, m_shown.slider);
    const auto end = [&](const QLineEdit& field, double shown) {
        return field.isModified() ? parameter.parse(field.text()) : shown;
    };
    return {
        m_shown.slider, {end(*m_from, m_shown.range.low), end(*m_to, m_shown.range.high)}, m_frames->value()};
}

} // namespace invmass
