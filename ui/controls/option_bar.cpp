#include "ui/controls/option_bar.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/flow_layout.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/scene/scene_edits.h"

#include <QCheckBox>
#include <QFileInfo>
#include <QPushButton>
#include <QSpinBox>

namespace invmass {
namespace {

class CountBox : public QSpinBox {
protected:
    bool event(QEvent* event) override { return !asksForExportKey(*event) && QSpinBox::event(event); }
};

std::function<bool(const QStringList&)> anyOf(const QStringList& wanted) {
    return [wanted](const QStringList& panels) {
        return std::any_of(panels.begin(), panels.end(),
                           [&](const QString& panel) { return wanted.contains(panel); });
    };
}

QStringList etaPanels() {
    return {"mass-eta", "terms-eta", "sources", "rapidity-shift", "transverse-mass"};
}
QStringList ratioPanels() {
    return {"mass-m-over-e", "terms-m-over-e"};
}
QStringList eventPanels() {
    return {"event-masses", "event-errors"};
}

QStringList particleNumbers(const Scene& scene) {
    QStringList numbers;
    for (std::size_t number = 1; number <= scene.particles.size(); ++number)
        numbers << QString::number(number);
    return numbers;
}

template <typename Button>
Button* optionButton(const QString& name, const QString& text, const QString& tip) {
    auto* button = new Button(text);
    button->setObjectName(name);
    button->setToolTip(tip);
    button->setMinimumHeight(23);
    return button;
}

} // namespace

OptionBar::OptionBar(Workspace& workspace) : m_workspace(workspace) {
    auto* flow = new FlowLayout(this);
    flow->setSpacing(14);
    flow->setContentsMargins(8, 3, 8, 3);
    const auto whenSimulated = [this](const QStringList& panels) {
        return anyOf(eventPanels())(panels) && !m_workspace.scene().eventFile;
    };
    addValidityOrder();
    addSlider("tolerance", anyOf({"validity"}));
    addSlider("boost", anyOf({"boost"}));
    addEtaSweep();
    addRatioSweep();
    addSwitches();
    addFreeze();
    addSeed();
    addEventSource();
    addSlider("momentum", whenSimulated);
    addSlider("resolution", whenSimulated);
    addBins();
    connect(&workspace.document, &Document::changed, this, &OptionBar::refresh);
    connect(&workspace.events, &EventSource::changed, this, &OptionBar::refresh);
    refresh();
}

void OptionBar::setFilter(const ControlFilter& filter) {
    m_filter = filter;
    refresh();
}

void OptionBar::add(Option option) {
    layout()->addWidget(option.widget);
    m_options.push_back(std::move(option));
}

void OptionBar::refresh() {
    const QStringList panels = panelsOf(m_workspace.scene().view);
    for (const Option& option : m_options) {
        const bool shown = passes(m_filter, option.control) && option.applies(panels);
        if (shown)
            option.refresh(m_workspace.scene());
        option.widget->setVisible(shown);
    }
}

void OptionBar::addEtaSweep() {
    auto* caption = new MathLabel;
    auto* particle = new ChoiceBox("eta-particle", tr("The particle whose pseudorapidity is varied"));
    auto* hold = new ChoiceBox("eta-hold", tr("What stays fixed as the pseudorapidity varies"));
    QWidget* holding = widgetWith(rowOf({new MathLabel(tr("hold")), hold}));
    for (ChoiceBox* box : {particle, hold}) {
        connect(box, &QComboBox::activated, this, [=, this] {
            m_workspace.document.edit(tr("Change the sweep"), [&](Scene& scene) {
                setEtaVariation(scene, particle->currentIndex(), static_cast<Hold>(hold->currentIndex()));
            });
        });
    }
    add({"eta_sweep", widgetWith(rowOf({caption, particle, holding})),
         anyOf(etaPanels() << "validity"
                           << "particle-count"),
         [=](const Scene& scene) {
             caption->setText(tabOf(scene.view) == "multiplicity" ? tr("Copies of particle")
                                                                  : tr("Vary η of"));
             holding->setVisible(anyOf(etaPanels())(panelsOf(scene.view)));
             particle->present(particleNumbers(scene), scene.alongEta.particle);
             hold->present({"E", "pT"}, static_cast<int>(scene.alongEta.hold));
         }});
}

void OptionBar::addRatioSweep() {
    auto* particle = new ChoiceBox("ratio-particle", tr("The particles whose m/E is varied"));
    auto* hold = new ChoiceBox("ratio-hold", tr("What stays fixed as m/E varies"));
    for (ChoiceBox* box : {particle, hold}) {
        connect(box, &QComboBox::activated, this, [=, this] {
            m_workspace.document.edit(tr("Change the sweep"), [&](Scene& scene) {
                scene.alongRatio = {SweepAxis::MassRatio, particle->currentIndex() - 1,
                                    static_cast<Hold>(hold->currentIndex())};
            });
        });
    }
    add({"m_over_e_sweep",
         widgetWith(rowOf({new MathLabel(tr("Vary m/E of")), particle, new MathLabel(tr("hold")), hold})),
         anyOf(ratioPanels() << "validity"), [=](const Scene& scene) {
             particle->present(QStringList{tr("all")} + particleNumbers(scene),
                               scene.alongRatio.particle + 1);
             hold->present({"E", "pT", "m"}, static_cast<int>(scene.alongRatio.hold));
         }});
}

void OptionBar::addSwitches() {
    const auto addSwitch = [this](QCheckBox* box, QWidget* widget, const QStringList& panels,
                                  bool Scene::*member, void (*set)(Scene&, bool)) {
        connect(box, &QCheckBox::clicked, this, [=, this](bool on) {
            m_workspace.document.edit(box->text(), [&](Scene& scene) { set(scene, on); });
        });
        add({box->objectName(), widget, anyOf(panels),
             [=](const Scene& scene) { box->setChecked(scene.*member); }});
    };
    auto* error =
        optionButton<QCheckBox>("relative_error", tr("Relative error"),
                                tr("Plot how far each approximation falls short of the exact mass"));
    addSwitch(error, error, {"mass-eta", "mass-m-over-e", "boost"}, &Scene::relativeError, setRelativeError);
    auto* fractions =
        optionButton<QCheckBox>("fractions", tr("Fractions"), tr("Plot each term as a fraction of M²"));
    addSwitch(fractions, fractions, {"terms-eta", "terms-m-over-e"}, &Scene::fractions, setFractions);
    auto* published = optionButton<QCheckBox>("published", tr("As published"),
                                              tr("Add the (m/E)⁴ term as the paper prints it"));
    auto* why = new GlyphButton(Glyph::Help, "erratum", tr("Why the published term differs"));
    connect(why, &QToolButton::clicked, this, &OptionBar::erratumRequested);
    addSwitch(published, widgetWith(rowOf({published, why}, 0)),
              ratioPanels() << "mass-eta"
                            << "terms-eta"
                            << "boost",
              &Scene::published, [](Scene& scene, bool on) { scene.published = on; });
}

void OptionBar::addFreeze() {
    auto* freeze = optionButton<QCheckBox>("freeze", tr("Freeze"),
                                           tr("Keep the present curves as faint ghosts to compare with"));
    connect(freeze, &QCheckBox::clicked, this,
            [this] { m_workspace.document.edit(tr("Freeze"), toggleGhost); });
    add({"freeze", freeze, anyOf(etaPanels() + ratioPanels() << "boost"),
         [=](const Scene& scene) { freeze->setChecked(scene.ghost.has_value()); }});
}

void OptionBar::addValidityOrder() {
    auto* order = new ChoiceBox("order", tr("The approximation whose error is mapped"));
    connect(order, &QComboBox::activated, this, [this](int choice) {
        m_workspace.document.edit(tr("Change the order"),
                                  [&](Scene& scene) { scene.validityOrder = choice; });
    });
    add({"order", widgetWith(rowOf({new MathLabel(tr("Order")), order})), anyOf({"validity"}),
         [=](const Scene& scene) {
             order->present({orderName(0), orderName(1), orderName(2)}, scene.validityOrder);
         }});
}

void OptionBar::addSeed() {
    auto* again =
        optionButton<QPushButton>("seed", {}, tr("Draw the random directions again with the next seed"));
    connect(again, &QPushButton::clicked, this, [this] {
        m_workspace.document.edit(tr("New directions"), [](Scene& scene) {
            scene.directionSeed = scene.directionSeed % 1'000'000 + 1;
        });
    });
    add({"seed", again, anyOf({"particle-count"}), [=](const Scene& scene) {
             again->setText(tr("New directions (seed %1)").arg(scene.directionSeed));
         }});
}

void OptionBar::addSlider(const QString& name, const std::function<bool(const QStringList&)>& applies) {
    QString caption = parameterOf(m_workspace.scene(), name).symbol;
    caption[0] = caption[0].toUpper();
    auto* row =
        new SliderRow(m_workspace, name, new MathLabel(caption), Ink::Blue, {name == "boost" ? 220 : 88, 72});
    add({name, row, applies, [row](const Scene&) { row->refresh(); }});
}

void OptionBar::addEventSource() {
    auto* source = new ChoiceBox("source", tr("The events shown"));
    auto* open =
        optionButton<QPushButton>("open-events", tr("Open…"), tr("Open a CSV file of collision events"));
    connect(open, &QPushButton::clicked, this, &OptionBar::eventFileRequested);
    connect(source, &QComboBox::activated, this, [this](int choice) {
        m_workspace.document.edit(tr("Change the events"), [&](Scene& scene) {
            if (choice < std::ssize(allDecays()))
                setDecay(scene, std::string(allDecays()[choice].parent));
            else if (!scene.eventFile)
                setEventFile(scene, m_workspace.events.lastFile());
        });
    });
    add({"source", widgetWith(rowOf({source, open})), anyOf(eventPanels()), [=, this](const Scene& scene) {
             QStringList items;
             for (const Decay& decay : allDecays())
                 items << tr("Simulated %1").arg(qString(decay.label));
             if (const auto file = scene.eventFile ? scene.eventFile : m_workspace.events.lastFile())
                 items << QFileInfo(file->path).fileName();
             source->present(items, static_cast<int>(scene.eventFile ? items.size() - 1
                                                                     : &decayNamed(scene.simulation.decay) -
                                                                           allDecays().data()));
         }});
}

void OptionBar::addBins() {
    auto* bins = new CountBox;
    bins->setObjectName("bins");
    bins->setAccessibleName(tr("Number of bins"));
    bins->setRange(static_cast<int>(binCounts.low), static_cast<int>(binCounts.high));
    bins->setSingleStep(10);
    bins->setKeyboardTracking(false);
    connect(bins, &QSpinBox::valueChanged, this, [this](int count) {
        m_workspace.document.edit(
            tr("Change the bins"), [&](Scene& scene) { scene.bins = count; }, "bins");
    });
    add({"bins", widgetWith(rowOf({new MathLabel(tr("Bins")), bins})), anyOf(eventPanels()),
         [=](const Scene& scene) {
             const QSignalBlocker quiet(bins);
             if (bins->value() != scene.bins)
                 bins->setValue(scene.bins);
         }});
}

} // namespace invmass
