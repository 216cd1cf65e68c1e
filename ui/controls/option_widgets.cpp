#include "ui/controls/option_widgets.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/compare_menu.h"
#include "ui/controls/frame_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/options.h"
#include "ui/scene/particle_edits.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

namespace invmass {
namespace {

class CountBox : public QSpinBox {
protected:
    bool event(QEvent* event) override { return !asksForExportKey(*event) && QSpinBox::event(event); }
};

QStringList particleChoices(const Physics& physics) {
    QStringList numbers;
    for (std::size_t number = 1; number <= physics.particles().size(); ++number)
        numbers << QString::number(number);
    return numbers;
}

void forgetVerticalAxes(ViewSettings& view, const QStringList& plots) {
    for (const QString& name : plots)
        view.editPlot(name, [](PlotSettings& plot) { plot.y = {}; });
}

/// A visitor of a control's kind.
struct OptionMaker {
    const Control& control;
    Workspace& workspace;

    template <typename Button>
    [[nodiscard]] Button* button() const {
        auto* made = new Button(tr(control.label));
        made->setObjectName(control.key);
        made->setToolTip(tr(control.tip));
        made->setMinimumHeight(23);
        return made;
    }

    [[nodiscard]] QWidget* captioned(QWidget* widget) const {
        return widgetWith(rowOf({new MathLabel(tr(control.label)), widget}));
    }

    /// Each time that `sender` emits `signal`, `change` is one step in the history.
    template <typename Sender, typename Signal>
    void editOn(Sender* sender, Signal signal, const Edit& change, const QString& mergeKey = {}) const {
        QObject::connect(sender, signal, sender,
                         [&document = workspace.document, name = tr(control.label), change, mergeKey] {
                             document.edit(name, change, mergeKey);
                         });
    }

    OptionWidget operator()(const Control::Switch& kind) const {
        auto* box = button<QCheckBox>();
        editOn(box, &QCheckBox::clicked, [=, plots = plotsUsing(control)](Scene& scene) {
            scene.view.*kind.member = box->isChecked();
            if (kind.changesQuantity)
                forgetVerticalAxes(scene.view, plots);
        });
        const auto refresh = [=](const Scene& scene) { box->setChecked(scene.view.*kind.member); };
        if (&control != &options::published)
            return {box, refresh};
        auto* why = new GlyphButton(Glyph::Help, "erratum", tr("Why the published term differs"));
        QObject::connect(why, &QToolButton::clicked, &workspace.requests, &WindowRequests::erratum);
        return {widgetWith(rowOf({box, why}, 0)), refresh};
    }

    OptionWidget operator()(const Control::Choice& kind) const {
        auto* box = new ChoiceBox(control.key, tr(control.tip));
        QStringList items;
        for (const char* item : kind.items)
            items << tr(item);
        editOn(box, &QComboBox::activated, [=, plots = plotsUsing(control)](Scene& scene) {
            if (std::exchange(scene.view.*kind.member, box->currentIndex()) != box->currentIndex() &&
                kind.changesQuantity)
                forgetVerticalAxes(scene.view, plots);
        });
        return {captioned(box), [=](const Scene& scene) { box->present(items, scene.view.*kind.member); }};
    }

    OptionWidget operator()(const Control::Count& kind) const {
        auto* box = new CountBox;
        box->setObjectName(control.key);
        box->setAccessibleName(tr(control.tip));
        box->setRange(static_cast<int>(kind.allowed.low), static_cast<int>(kind.allowed.high));
        box->setSingleStep(10);
        box->setKeyboardTracking(false);
        editOn(
            box, &QSpinBox::valueChanged,
            [=](Scene& scene) {
                scene.view.*kind.member = box->value();
                scene.view.*kind.isChosen = true;
            },
            control.key);
        return {captioned(box), [=](const Scene& scene) {
                    const QSignalBlocker quiet(box);
                    if (box->value() != scene.view.*kind.member)
                        box->setValue(scene.view.*kind.member);
                }};
    }

    OptionWidget operator()(const Control::Steps& kind) const {
        auto* box = button<QCheckBox>();
        editOn(box, &QCheckBox::clicked,
               [=](Scene& scene) { scene.view.*kind.member = box->isChecked() ? 1 : 0; });
        const auto arrow = [&lesson = workspace.lesson](const char* name, const QString& label,
                                                        int direction) {
            auto* made = named(name, new QToolButton);
            made->setArrowType(direction < 0 ? Qt::LeftArrow : Qt::RightArrow);
            made->setAccessibleName(label);
            made->setToolTip(label);
            QObject::connect(made, &QToolButton::clicked, &lesson,
                             [&lesson, direction] { lesson.uncover(direction); });
            return made;
        };
        QToolButton* back = arrow("previous-step", tr("Previous step"), -1);
        QToolButton* on = arrow("next-step", tr("Next step"), 1);
        return {widgetWith(rowOf({box, back, on})), [=](const Scene& scene) {
                    const int step = scene.view.*kind.member;
                    box->setChecked(step > 0);
                    back->setEnabled(step > 1);
                    on->setEnabled(step > 0 && step < stepCount(scene));
                }};
    }

    OptionWidget operator()(const Control::Seed& kind) const {
        auto* again = button<QPushButton>();
        editOn(again, &QPushButton::clicked,
               [=](Scene& scene) { scene.view.*kind.member = scene.view.*kind.member % 1'000'000 + 1; });
        return {again, [=, label = again->text()](const Scene& scene) {
                    again->setText(tr("%1 (seed %2)").arg(label).arg(scene.view.*kind.member));
                }};
    }

    OptionWidget operator()(const Control::Number& /*kind*/) const { return slider(); }
    OptionWidget operator()(const Control::Slider& /*kind*/) const { return slider(); }

    OptionWidget operator()(Control::Custom kind) const {
        switch (kind) {
        case Control::Custom::EtaSweep:
            return etaSweep();
        case Control::Custom::RatioSweep:
            return ratioSweep();
        case Control::Custom::MomentumSweep:
            return momentumSweep();
        case Control::Custom::Freeze:
            return freeze();
        case Control::Custom::Frame:
            return frame();
        case Control::Custom::Camera:
            return camera();
        case Control::Custom::EventSource:
            return eventSource();
        case Control::Custom::PeakFit:
            break;
        }
        throw std::logic_error("the fit's controls are on the event panel");
    }

    [[nodiscard]] OptionWidget slider() const {
        auto* caption = new MathLabel(tr(control.label));
        caption->setToolTip(tr(control.tip));
        auto* row = new SliderRow(workspace, {&control}, caption, Ink::Accent, {150, 76});
        return {row, [row](const Scene&) { row->refresh(); }};
    }

    [[nodiscard]] OptionWidget freeze() const {
        auto* box = button<QCheckBox>();
        editOn(box, &QCheckBox::clicked, toggleFreeze);
        auto* compare = named("compare", new QPushButton(tr("Compare") + " ▾"));
        compare->setToolTip(tr("Show other species, or systems that you keep, in the same plots"));
        compare->setAccessibleName(tr("Compare"));
        QObject::connect(compare, &QPushButton::clicked, compare,
                         [compare, menu = new CompareMenu(workspace, compare)] {
                             menu->popup(compare->mapToGlobal(compare->rect().bottomLeft()));
                         });
        return {widgetWith(rowOf({box, compare}, 8)), [=](const Scene& scene) {
                    box->setChecked(isFrozen(scene.view));
                    box->setEnabled(isFrozen(scene.view) ||
                                    std::ssize(scene.view.comparisons) < mostComparisons);
                }};
    }

    [[nodiscard]] OptionWidget momentumSweep() const {
        auto* particle = new ChoiceBox(control.key, tr(control.tip));
        editOn(particle, &QComboBox::activated,
               [=](Scene& scene) { scene.physics.alongMomentum = particle->currentIndex() - 1; });
        return {widgetWith(rowOf({new MathLabel(tr("Vary the momentum of")), particle})),
                [=](const Scene& scene) {
                    particle->present(QStringList{tr("all")} + particleChoices(scene.physics),
                                      scene.physics.alongMomentum + 1);
                }};
    }

    [[nodiscard]] OptionWidget frame() const {
        auto* box = new FrameBox(workspace);
        return {captioned(box), [box](const Scene&) { box->refresh(); }};
    }

    [[nodiscard]] OptionWidget camera() const {
        auto* row = rowOf({}, 4);
        for (const auto& [name, label] : cameraNames) {
            auto* choice = new QPushButton(tr(label));
            choice->setObjectName(QString("camera-") + name);
            choice->setToolTip(tr(control.tip));
            editOn(choice, &QPushButton::clicked,
                   [key = name](Scene& scene) { scene.view.camera = cameraNamed(key, scene.physics); });
            row->addWidget(choice);
        }
        return {captioned(named(control.key, widgetWith(row))), [](const Scene&) {}};
    }

    [[nodiscard]] OptionWidget etaSweep() const {
        auto* caption = new MathLabel;
        auto* particle = new ChoiceBox("eta-particle", tr(control.tip));
        auto* hold = new ChoiceBox("eta-hold", tr("What stays fixed as the pseudorapidity varies"));
        QWidget* holding = widgetWith(rowOf({new MathLabel(tr("hold")), hold}));
        for (ChoiceBox* box : {particle, hold})
            editOn(box, &QComboBox::activated, [=](Scene& scene) {
                setEtaVariation(scene.physics, particle->currentIndex(),
                                static_cast<Hold>(hold->currentIndex()));
            });
        return {widgetWith(rowOf({caption, particle, holding})), [=](const Scene& scene) {
                    // Only curves can be frozen, and only along a curve is there a choice of what to hold.
                    const QStringList plots = plotsUsing(options::etaSweep, scene.view.name);
                    holding->setVisible(bearsOn(options::freeze, plots.join(',')));
                    caption->setText(plotsUsing(options::seed, scene.view.name) == plots
                                         ? tr("Copies of particle")
                                         : tr("Vary η of"));
                    particle->present(particleChoices(scene.physics), scene.physics.alongEta.particle);
                    hold->present({"E", "pT"}, static_cast<int>(scene.physics.alongEta.hold));
                }};
    }

    [[nodiscard]] OptionWidget ratioSweep() const {
        auto* particle = new ChoiceBox("ratio-particle", tr(control.tip));
        auto* hold = new ChoiceBox("ratio-hold", tr("What stays fixed as m/E varies"));
        for (ChoiceBox* box : {particle, hold})
            editOn(box, &QComboBox::activated, [=](Scene& scene) {
                scene.physics.alongRatio = {SweepAxis::MassRatio, particle->currentIndex() - 1,
                                            static_cast<Hold>(hold->currentIndex())};
            });
        return {
            widgetWith(rowOf({new MathLabel(tr("Vary m/E of")), particle, new MathLabel(tr("hold")), hold})),
            [=](const Scene& scene) {
                particle->present(QStringList{tr("all")} + particleChoices(scene.physics),
                                  scene.physics.alongRatio.particle + 1);
                hold->present({"E", "pT", "m"}, static_cast<int>(scene.physics.alongRatio.hold));
            }};
    }

    [[nodiscard]] OptionWidget eventSource() const {
        auto* source = new ChoiceBox(control.key, tr(control.tip));
        auto* open = named("open-events", new QPushButton(tr("Open…")));
        open->setToolTip(tr("Open a CSV file of collision events, or choose several to join them"));
        QObject::connect(open, &QPushButton::clicked, &workspace.requests, &WindowRequests::openEvents);
        const EventSource& events = workspace.events;
        editOn(source, &QComboBox::activated, [source, &events](Scene& scene) {
            if (source->currentIndex() < std::ssize(allDecays()))
                setSimulatedDecay(scene, std::string(allDecays()[source->currentIndex()].parent));
            else if (!scene.events.file)
                setEventFile(scene, events.lastFile());
        });
        return {widgetWith(rowOf({source, open})), [source, &events](const Scene& scene) {
                    QStringList items;
                    for (const Decay& decay : allDecays())
                        items << tr("Simulated %1").arg(qString(decay.label));
                    if (const auto file = scene.events.file ? scene.events.file : events.lastFile())
                        items << file->name();
                    const auto simulated = &decayNamed(scene.events.simulation.decay) - allDecays().data();
                    source->present(items,
                                    static_cast<int>(scene.events.file ? items.size() - 1 : simulated));
                }};
    }
};

} // namespace

OptionWidget makeOptionWidget(const Control& control, Workspace& workspace) {
    return std::visit(OptionMaker{control, workspace}, control.kind);
}

} // namespace invmass
