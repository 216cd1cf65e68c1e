#include "ui/window/stage.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/option_bar.h"
#include "ui/controls/readout.h"
#include "ui/events/event_panel.h"
#include "ui/events/loading_bar.h"
#include "ui/figures/views.h"
#include "ui/plots/panel_tools.h"
#include "ui/scene/names.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/particle_panel.h"
#include "ui/window/welcome_bar.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>

namespace invmass {
namespace {

/// The widgets that Tab can reach, in the order in which they are laid out.
void collectFocusable(QLayoutItem& item, QWidgetList& found);

void collectFocusable(QWidget& widget, QWidgetList& found) {
    if ((widget.focusPolicy() & Qt::TabFocus) != 0)
        found << &widget;
    if (const auto* scroll = qobject_cast<QScrollArea*>(&widget))
        collectFocusable(*scroll->widget(), found);
    else if (widget.layout() != nullptr)
        collectFocusable(*widget.layout(), found);
    else if (qobject_cast<PlotArea*>(&widget) != nullptr)
        found += widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
}

void collectFocusable(QLayoutItem& item, QWidgetList& found) {
    if (QLayout* layout = item.layout()) {
        for (int i = 0; i < layout->count(); ++i)
            collectFocusable(*layout->itemAt(i), found);
    } else if (item.widget() != nullptr) {
        collectFocusable(*item.widget(), found);
    }
}

} // namespace

Stage::Stage(Workspace& workspace)
    : m_workspace(workspace), m_welcome(new WelcomeBar), m_lessonBar(new LessonBar(workspace.document)),
      m_particles(new ParticlePanel(workspace)), m_readout(new Readout(workspace.document)),
      m_tabs(new QTabBar), m_options(new OptionBar(workspace)),
      m_plots(new PlotArea(workspace, PlotArea::Role::Main)),
      m_plotTools(new PanelTools(workspace.document, *m_plots)), m_eventPanel(new EventPanel(workspace)),
      m_splitter(new QSplitter),
      m_message(new MathLabel({}, MathLabel::Fit::Shrink, {.plain = true}, Ink::Green)),
      m_allControls(new QCheckBox(tr("All controls"))) {
    m_plots->setMinimumSize(390, 220);
    auto* right = columnOf({m_readout, makeTabRow(), m_options, makeLoadingBar(workspace.events)}, 0);
    right->addWidget(m_plots, 1);
    m_splitter->addWidget(widgetWith(columnOf({m_particles, m_eventPanel})));
    m_splitter->addWidget(widgetWith(right));
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    auto* layout = columnOf({m_welcome, m_lessonBar, makePresenterRow()}, 0);
    layout->insertWidget(2, m_splitter, 1);
    setLayout(layout);

    m_messageTimer.setSingleShot(true);
    m_messageTimer.callOnTimeout(this, [this] { m_message->setText({}); });
    connect(m_plots, &PlotArea::binClicked, m_eventPanel, &EventPanel::pickBin);
    connect(m_plots, &PlotArea::binClickWithdrawn, m_eventPanel, &EventPanel::listAll);
    connect(m_eventPanel, &EventPanel::reported, this, &Stage::report);
    connect(m_particles, &ParticlePanel::cardsAdded, this, &Stage::orderFocus);
    connect(m_plotTools, &PanelTools::buttonsAdded, this, &Stage::orderFocus);
    connect(&workspace.document, &Document::changed, this, &Stage::refresh);
    connect(&workspace.events, &EventSource::changed, this, &Stage::refresh);
    // Queued, so that the new scene's cards stand.
    const auto offerFirstSlider = [this] {
        if (!m_workspace.scene().controls.isEmpty())
            focusFirstSlider(m_workspace.scene().controls);
    };
    connect(&workspace.document, &Document::replaced, this, offerFirstSlider, Qt::QueuedConnection);
    QMetaObject::invokeMethod(this, offerFirstSlider, Qt::QueuedConnection);
    setPresenting(false);
    orderFocus();
}

QWidget* Stage::makeTabRow() {
    m_tabs->setObjectName("tabs");
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const Tab& tab : allTabs())
        m_tabs->setTabData(m_tabs->addTab(tab.label), tab.view);
    const auto showTab = [this](int index) {
        if (index >= 0)
            m_workspace.document.showView(m_tabs->tabData(index).toString());
    };
    connect(m_tabs, &QTabBar::currentChanged, this, showTab);
    connect(m_tabs, &QTabBar::tabBarClicked, this, showTab);
    m_message->setObjectName("message");
    auto* row = rowOf({m_tabs}, 12);
    row->addWidget(m_message, 1);
    return m_tabRow = widgetWith(row);
}

QWidget* Stage::makePresenterRow() {
    auto* leave = new QPushButton(tr("Leave presentation (Esc)"));
    leave->setObjectName("leave-presentation");
    leave->setFlat(true);
    m_allControls->setObjectName("all-controls");
    connect(leave, &QPushButton::clicked, this, &Stage::leavePresentationRequested);
    connect(m_allControls, &QCheckBox::clicked, this, &Stage::refresh);
    m_presenterRow = widgetWith(rowOf({nullptr, m_allControls, leave}, 16));
    // For the lecturer, not for the hall.
    QFont small = font();
    small.setPixelSize(14);
    m_presenterRow->setFont(small);
    return m_presenterRow;
}

void Stage::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_presenterRow->setVisible(presenting);
    m_allControls->setChecked(false);
    refresh();
}

void Stage::report(const QString& message) {
    m_message->setText(message);
    m_messageTimer.start(5000);
}

void Stage::refresh() {
    const Scene& scene = m_workspace.scene();
    const QString tab = tabOf(scene.view);
    const QSignalBlocker quiet(m_tabs);
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabData(index) == tab)
            m_tabs->setCurrentIndex(index);
    }
    const ControlFilter filter =
        m_presenting && !m_allControls->isChecked() ? ControlFilter(presentedControls(scene)) : std::nullopt;
    const bool filterChanges = std::exchange(m_filter, filter) != filter;
    if (filterChanges) {
        m_particles->setFilter(filter);
        m_options->setFilter(filter);
        m_eventPanel->setFilter(filter);
    }
    m_tabRow->setVisible(!filter || scene.controls.isEmpty());
    // Events have nothing to do with the particles on the cards, unless those are one of them.
    const bool ofEvents = tab == eventsView;
    const bool hasCards = !ofEvents && m_particles->hasControls();
    m_readout->setBlank(ofEvents && !m_workspace.holdsPickedEvent());
    m_readout->setVisible(!scene.leftOut.contains(readoutKey) && (!ofEvents || !filter));
    m_welcome->offer(!m_presenting && !m_workspace.document.origin().course && !scene.eventFile &&
                     (scene.title + scene.notes + scene.task).isEmpty());
    m_particles->setVisible(hasCards);
    const bool hasEventPanel = ofEvents && m_eventPanel->hasControls();
    m_eventPanel->setVisible(hasEventPanel);
    m_splitter->widget(0)->setVisible(hasCards || hasEventPanel);
    if (filterChanges && filter)
        focusFirstSlider(*filter);
}

void Stage::focusFirstSlider(const QStringList& controls) {
    for (const QString& control : controls) {
        auto* slider = findChild<QWidget*>(control + "-slider");
        if (slider != nullptr && slider->isVisibleTo(this)) {
            slider->setFocus();
            m_particles->scrollTo(*slider);
            return;
        }
    }
    setFocus();
}

void Stage::orderFocus() {
    QWidgetList widgets;
    for (QWidget* part : {m_splitter->widget(0), m_splitter->widget(1), static_cast<QWidget*>(m_welcome),
                          static_cast<QWidget*>(m_lessonBar), m_presenterRow})
        collectFocusable(*part, widgets);
    widgets.removeIf([this](const QWidget* widget) { return widget->window() != window(); });
    for (qsizetype i = 1; i < widgets.size(); ++i)
        setTabOrder(widgets[i - 1], widgets[i]);
}

} // namespace invmass
