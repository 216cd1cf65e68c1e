#include "ui/events/fit_section.h"

#include "core/events/study/cut_effects.h"
#include "core/events/study/fit_report.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/bubble.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/fit_marks.h"
#include "ui/figures/looks.h"
#include "ui/language/language.h"
#include "ui/scene/options.h"
#include "ui/scene/typing_warning.h"

#include <QCheckBox>

namespace invmass {
namespace {

QString fitResultText(const QString& name, const PeakFit& fit) {
    if (!fit.peak)
        return name + ": " + translated(fitProblemMessage(fit));
    const QStringList results = fitResults(fit).replaceInStrings(" ± ", "\u00a0±\u00a0");
    return name + ": " + results[0] + '\n' + results[1];
}

} // namespace

FitSection::FitSection(Workspace& workspace)
    : m_workspace(workspace), m_switch(new QCheckBox(invmass::tr(options::fit.label))),
      m_shape(new ChoiceBox("fit-shape", tr("Shape of the peak"))),
      m_background(new ChoiceBox("fit-background", tr("Shape of the background"))),
      m_from(new NumberField("fit-from", 92)), m_to(new NumberField("fit-to", 92)),
      m_refusal(new Bubble(*m_from, "fit-message")),
      m_warning(named("fit-warning",
                      new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .bold = true}, Ink::Orange))),
      m_narrowed(named("fit-narrowed", new MathLabel({}, MathLabel::Fit::Wrap, {12}))),
      m_exact(named("fit-exact", new MathLabel({}, MathLabel::Fit::Wrap, {13}, looks::exact.ink))),
      m_quality(named("fit-quality", new MathLabel({}, MathLabel::Fit::Wrap, {13}))),
      m_effects(named("cut-effects", smallPrint(Ink::Text))),
      m_massless(named("fit-massless", new MathLabel({}, MathLabel::Fit::Wrap, {13}, looks::order[0].ink))),
      m_shift(named("fit-shift", new MathLabel({}, MathLabel::Fit::Wrap, {13}))),
      m_body(widgetWith(columnOf(
          {new MathLabel(tr("Drag across a peak in the plot to choose the window."), MathLabel::Fit::Wrap,
                         {12}, Ink::Muted),
           widgetWith(rowOf({new MathLabel(tr("Window")), m_from, new MathLabel("–"), m_to, nullptr})),
           widgetWith(rowOf({new MathLabel(tr("Background")), m_background, nullptr})), m_effects, m_exact,
           m_quality, m_warning, m_narrowed, m_massless, m_shift},
          3))) {
    m_switch->setObjectName(options::fit.key);
    m_switch->setToolTip(invmass::tr(options::fit.tip));
    QFont bold;
    bold.setBold(true);
    m_switch->setFont(bold);
    m_switch->setMinimumHeight(m_shape->sizeHint().height());
    m_from->setAccessibleName(tr("Lowest mass of the fit"));
    m_to->setAccessibleName(tr("Highest mass of the fit"));
    m_quality->setToolTip(tr("In a good fit, χ² is about as large as the number of degrees of freedom"));
    m_effects->setToolTip(
        tr("The larger this number, the more clearly the peak stands out. The other cuts stay as they are"));
    auto* layout = columnOf({m_body}, 2);
    layout->insertLayout(0, rowOf({m_switch, nullptr, m_shape}));
    setLayout(layout);
    connect(m_switch, &QCheckBox::clicked, this, &FitSection::switchFit);
    connect(m_shape, &QComboBox::activated, this, [this](int shape) {
        m_workspace.document.edit(tr("Shape of the peak"), [&](Scene& scene) {
            if (scene.events.fit)
                scene.events.fit->shape = static_cast<PeakShape>(shape);
        });
    });
    connect(m_background, &QComboBox::activated, this, [this](int background) {
        m_workspace.document.edit(tr("Shape of the background"), [&](Scene& scene) {
            if (scene.events.fit)
                scene.events.fit->background = static_cast<Background>(background);
        });
    });
    connect(m_from, &NumberField::entered, this,
            [this](const QString& text) { enterEnd(&Range::low, text); });
    connect(m_to, &NumberField::entered, this, [this](const QString& text) { enterEnd(&Range::high, text); });
}

void FitSection::refresh(const ShownEvents& shown, const std::optional<BinnedQuality>& drawn) {
    const auto& events = m_events = shown.events;
    const auto& fit = m_workspace.scene().events.fit;
    m_switch->setChecked(fit.has_value());
    m_switch->setEnabled(fit || events);
    m_shape->setVisible(fit.has_value());
    m_body->setVisible(fit && events);
    if (!fit || !events)
        return;
    m_shape->present({tr("Gaussian"), "Breit–Wigner"}, static_cast<int>(fit->shape));
    m_background->present({tr("straight line"), tr("exponential")}, static_cast<int>(fit->background));
    m_from->present(withDecimalSign(quantityText(fit->window.low, Quantity::Energy)));
    m_to->present(withDecimalSign(quantityText(fit->window.high, Quantity::Energy)));
    for (MathLabel* label : {m_massless, m_shift})
        label->setVisible(drawnMassKinds(m_workspace.scene())[1]);
    for (const auto& [label, ink] : {std::pair{m_exact, looks::exact.ink},
                                     {m_quality, Ink::Text},
                                     {m_warning, Ink::Orange},
                                     {m_narrowed, Ink::Text},
                                     {m_massless, looks::order[0].ink},
                                     {m_shift, Ink::Text}}) {
        label->setInk(shown.fitsAreLate ? Ink::Muted : ink);
        if (shown.fitsAreLate)
            label->setText(withoutDigits(label->text()));
    }
    if (!shown.fitsAreLate)
        showResults(shown.fits, drawn);
    showEffects(*fit, shown.fitsAreLate || m_workspace.document.inGesture());
}

void FitSection::showEffects(const FitRequest& request, bool waits) {
    // Each cut takes a fit of its own, so these wait for the end of a drag, and keep their room meanwhile.
    if (waits) {
        m_effects->setText(tr("Each cut is judged when you let go.") +
                           QString(m_effects->text().count('\n'), '\n'));
        return;
    }
    QStringList lines;
    for (const CutEffect& effect : cutEffects(*m_events, request))
        lines << translated(cutEffectMessage(effect));
    m_effects->setVisible(!lines.isEmpty());
    m_effects->setText(lines.join('\n') + "\n(" + translated(cutEffectHeading()) + ')');
}

void FitSection::showResults(const MassFits& fits, const std::optional<BinnedQuality>& drawn) {
    const auto& exactFit = fits[0];
    const auto& masslessFit = fits[1];
    // A fit with no peak says why in place of its result.
    const auto warnings = exactFit && exactFit->peak ? fitWarnings(fits) : std::vector<Message>();
    m_warning->setText(warnings.empty() ? QString() : translated(warnings.front()));
    m_narrowed->setText(exactFit ? translated(narrowedFitMessage(*exactFit)) : QString());
    for (MathLabel* label : {m_warning, m_narrowed})
        label->setVisible(!label->text().isEmpty());
    if (!exactFit || !masslessFit)
        return;
    const PeakFit& exact = *exactFit;
    const PeakFit& massless = *masslessFit;
    m_exact->setText(fitResultText(tr("exact"), exact));
    m_quality->setText(exact.peak
                           ? translated(fitCountsMessage(exact) + "\n" + fitQualityMessage(exact, drawn))
                           : QString());
    m_massless->setText(fitResultText(orderName(0), massless) +
                        (massless.isPoor() ? '\n' + translated(poorFitMessage(massless)) : QString()));
    QString shift;
    if (exact.peak && massless.peak) {
        const double gap = exact.peak->mass - massless.peak->mass;
        shift = tr("Exact − massless: %1, or %2 times the error.")
                    .arg(qString(energyText(gap)), printed(std::abs(gap) / exact.peak->massError, 3));
    }
    m_shift->setText(shift);
}

void FitSection::switchFit(bool on) {
    m_workspace.document.edit(invmass::tr(options::fit.label), [&](Scene& scene) {
        scene.events.fit.reset();
        if (on && m_events)
            startFit(scene, *m_events);
    });
}

void FitSection::enterEnd(double Range::*end, const QString& text) {
    try {
        m_workspace.document.edit(tr("Window of the fit"), [&](Scene& scene) {
            if (!scene.events.fit)
                return;
            scene.events.fit->window.*end = parseQuantity(text, Quantity::Energy);
            scene.events.fit->check();
        });
        m_refusal->say(typingWarning(text), false);
    } catch (const InputError& error) {
        m_refusal->say(translated(messageOf(error)), true);
    }
}

} // namespace invmass
