#include "ui/window/central_widget.h"

#include "ui/controls/boxes.h"
#include "ui/controls/option_bar.h"
#include "ui/controls/readout.h"
#include "ui/events/event_panel.h"
#include "ui/events/loading_bar.h"
#include "ui/figures/views.h"
#include "ui/plots/panel_tools.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"
#include "ui/window/footer.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/lesson_sliders.h"
#include "ui/window/missing_data_bar.h"
#include "ui/window/particle_panel.h"
#include "ui/window/question_box.h"
#include "ui/window/view_bar.h"
#include "ui/window/welcome_bar.h"

#include <QCheckBox>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QStatusTipEvent>

namespace invmass {
namespace {

constexpr int textPlace = 2; // in the central's column, when the text is above the controls

/// The widgets that Tab can reach, in the order in which they are laid out.
void collectFocusable(QLayoutItem& item, QWidgetList& found);

void collectFocusable(QWidget& widget, QWidgetList& found) {
    if ((widget.focusPolicy() & Qt::TabFocus) != 0)
        found << &widget;
    if (const auto* scroll = qobject_cast<QScrollArea*>(&widget))
        collectFocusable(*scroll->widget(), found);
    else if (widget.layout() != nullptr)
        collectFocusable(*widget.layout(), found);
    else if (const auto* splitter = qobject_cast<QSplitter*>(&widget))
        for (int i = 0; i < splitter->count(); ++i)
            collectFocusable(*splitter->widget(i), found);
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

CentralWidget::CentralWidget(Workspace& workspace)
    : m_workspace(workspace), m_welcome(new WelcomeBar), m_lessonBar(new LessonBar(workspace)),
      m_particles(new ParticlePanel(workspace)), m_readout(new Readout(workspace.document)),
      m_views(new ViewBar(workspace.document)), m_options(new OptionBar(workspace)),
      m_plots(new PlotArea(workspace, PlotArea::Role::Main)),
      m_plotTools(new PanelTools(workspace.document, *m_plots)), m_sliders(new LessonSliders(workspace)),
      m_eventPanel(new EventPanel(workspace)), m_side(columnOf({m_particles, m_eventPanel})),
      m_splitter(new QSplitter), m_footer(new Footer) {
    m_plots->setMinimumSize(390, 220);
    auto* missingData = new MissingDataBar(workspace);
    connect(missingData, &MissingDataBar::locateRequested, this, &CentralWidget::locateRequested);
    auto* right = columnOf({m_readout, m_options, makeLoadingBar(workspace.events), missingData}, 0);
    right->addWidget(m_plots, 1);
    right->addWidget(m_sliders);
    QWidget* sheet = widgetWith(right);
    sheet->setBackgroundRole(QPalette::Base);
    sheet->setAutoFillBackground(true);
    m_splitter->addWidget(widgetWith(m_side));
    m_splitter->addWidget(sheet);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    auto* layout = columnOf({m_views, m_welcome, m_lessonBar, m_footer}, 0);
    layout->insertWidget(textPlace + 1, m_splitter, 1);
    setLayout(layout);

    connectParts();
    setPresenting(false);
    orderFocus();
    QMetaObject::invokeMethod(this, &CentralWidget::offerFocus, Qt::QueuedConnection);
}

void CentralWidget::connectParts() {
    Document& document = m_workspace.document;
    connect(m_plots, &PlotArea::binClicked, m_eventPanel, &EventPanel::pickBin);
    connect(m_plots, &PlotArea::binClickWithdrawn, m_eventPanel, &EventPanel::listAll);
    connect(m_readout, &Readout::clicked, &m_workspace.dialogs, &DialogRequests::solve);
    connect(m_eventPanel, &EventPanel::reported, this, &CentralWidget::report);
    connect(m_particles, &ParticlePanel::cardsAdded, this, &CentralWidget::orderFocus);
    connect(m_plotTools, &PanelTools::buttonsAdded, this, &CentralWidget::orderFocus);
    connect(&m_footer->leave(), &QPushButton::clicked, this, &CentralWidget::leavePresentationRequested);
    connect(&m_footer->everything(), &QCheckBox::clicked, this, &CentralWidget::showEverything);
    connect(&document, &Document::replaced, this,
            [this] { m_footer->everything().setChecked(m_workspace.document.showing().everything); });
    connect(&document, &Document::changed, this, &CentralWidget::refresh);
    connect(&m_workspace.events, &EventSource::changed, this, &CentralWidget::refresh);
    // Queued, so that a new scene's cards stand.
    connect(
        &m_workspace.quiz, &Quiz::changed, this,
        [this] {
            refresh();
            offerFocus();
        },
        Qt::QueuedConnection);
}

bool CentralWidget::event(QEvent* event) {
    if (event->type() != QEvent::StatusTip)
        return QWidget::event(event);
    m_footer->explain(static_cast<QStatusTipEvent*>(event)->tip());
    return true;
}

void CentralWidget::setPresenting(bool presenting) {
    m_presenting = presenting;
    m_footer->leave().setVisible(presenting);
    m_footer->everything().setChecked(false);
    refresh();
    offerFocus();
}

void CentralWidget::report(const QString& message) {
    m_footer->report(message);
}

void CentralWidget::showEverything(bool shown) {
    Document& document = m_workspace.document;
    m_workspace.quiz.skip();
    if (const Origin& origin = document.origin(); origin.course) {
        document.showing().bringsBackLeftOut = shown;
        if (!shown)
            document.showView(origin.start.view.name);
        document.edit(tr("Show everything"), [&](Scene& scene) {
            scene.lesson.leftOut = shown ? std::set<QString>() : origin.start.lesson.leftOut;
        });
    }
    refresh();
}

bool CentralWidget::canBeCalm() const {
    const Scene& scene = m_workspace.scene();
    return m_presenting || (!scene.lesson.controls.isEmpty() &&
                            (m_workspace.document.origin().course || scene.lesson.question));
}

void CentralWidget::refresh() {
    const Scene& scene = m_workspace.scene();
    const Origin& origin = m_workspace.document.origin();
    QCheckBox& everything = m_footer->everything();
    // Another tab or a file of events needs the controls that the lesson hides.
    if (!m_presenting && origin.course &&
        (tabOf(scene.view.name) != tabOf(origin.start.view.name) ||
         scene.events.file != origin.start.events.file))
        everything.setChecked(true);
    m_workspace.document.showing().everything = everything.isChecked();
    everything.setVisible(canBeCalm());
    m_filter = canBeCalm() && !everything.isChecked()
                   ? ControlFilter(scene.lesson.controls.isEmpty() ? presentedControls(scene.physics)
                                                                   : scene.lesson.controls)
                   : std::nullopt;
    placeControls();
    m_views->setVisible(!isCalm());
    m_plotTools->setButtonsShown(!isCalm());

    // Events have nothing to do with the particles on the cards, unless those are one of them.
    const bool ofEvents = tabOf(scene.view.name) == eventsView;
    m_readout->setBlank(ofEvents && !m_workspace.holdsPickedEvent());
    m_readout->setVisible(!scene.lesson.leftOut.contains(readoutKey) && (!ofEvents || !m_filter));
    const bool hasText = origin.course || scene.lesson.question ||
                         !(scene.lesson.title + scene.lesson.notes + scene.lesson.task).isEmpty();
    m_welcome->offer(!m_presenting && !hasText && !scene.events.file);
    const bool hasCards = !ofEvents && m_particles->hasControls();
    const bool hasEventPanel = ofEvents && m_eventPanel->hasControls();
    m_particles->setVisible(hasCards);
    m_eventPanel->setVisible(hasEventPanel);
    placeText(hasText && isCalm() && !hasCards && !hasEventPanel);
    m_splitter->widget(0)->setVisible(hasCards || hasEventPanel || m_lessonBar->isBeside());

    // A prediction comes before the experiment.
    const bool isLocked = m_workspace.quiz.isUnderWay();
    for (QWidget* part : std::array<QWidget*, 4>{m_particles, m_eventPanel, m_options, m_sliders})
        part->setEnabled(!isLocked);
    m_plots->setAttribute(Qt::WA_TransparentForMouseEvents, isLocked);
}

void CentralWidget::placeControls() {
    constexpr int mostOwnSliders = 3;
    const Scene& scene = m_workspace.scene();
    QStringList own = scene.lesson.controls;
    if (!own.isEmpty())
        own.removeIf([sliders = sliderNames(scene)](const QString& name) { return !sliders.contains(name); });
    // Where the cards are shown, only the sliders that are on none of them stand under the picture.
    if (!m_filter || own.size() > mostOwnSliders)
        own.removeIf([&](const QString& name) {
            if (name == options::boost.key)
                return !m_filter || bearsOn(options::boost, scene.view.name);
            return std::ranges::none_of(options::ofMarkers,
                                        [&](const Control* one) { return name == one->key; });
        });
    if (m_sliders->present(own))
        orderFocus();

    ControlFilter filter = m_filter;
    if (filter)
        filter->removeIf([&](const QString& name) { return own.contains(name); });
    if (std::exchange(m_cardFilter, filter) == filter)
        return;
    m_particles->setFilter(filter);
    m_options->setFilter(filter);
    m_eventPanel->setFilter(filter);
}

void CentralWidget::placeText(bool beside) {
    if (beside == m_lessonBar->isBeside())
        return;
    const bool wasShown = !m_lessonBar->isHidden();
    if (beside)
        m_side->insertWidget(0, m_lessonBar);
    else
        qobject_cast<QBoxLayout*>(layout())->insertWidget(textPlace, m_lessonBar);
    m_lessonBar->setBeside(beside);
    m_lessonBar->setVisible(wasShown);
    orderFocus();
}

void CentralWidget::offerFocus() {
    if (m_workspace.quiz.isUnderWay()) {
        m_lessonBar->question().takeFocus();
        return;
    }
    const QStringList controls = m_filter.value_or(m_workspace.scene().lesson.controls);
    for (const QString& control : controls) {
        for (QWidget* slider : findChildren<QWidget*>(control + "-slider")) {
            if (!slider->isVisibleTo(this))
                continue;
            slider->setFocus();
            m_particles->scrollTo(*slider);
            return;
        }
    }
    if (!controls.isEmpty())
        setFocus();
}

void CentralWidget::orderFocus() {
    QWidgetList widgets;
    collectFocusable(*layout(), widgets);
    widgets.removeIf([this](const QWidget* widget) { return widget->window() != window(); });
    for (qsizetype i = 1; i < widgets.size(); ++i)
        setTabOrder(widgets[i - 1], widgets[i]);
}

} // namespace invmass
