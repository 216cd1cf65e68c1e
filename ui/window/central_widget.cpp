#include "ui/window/central_widget.h"

#include "ui/controls/boxes.h"
#include "ui/controls/option_bar.h"
#include "ui/controls/readout.h"
#include "ui/controls/value_slider.h"
#include "ui/events/event_panel.h"
#include "ui/figures/views.h"
#include "ui/plots/panel_tools.h"
#include "ui/scene/names.h"
#include "ui/window/footer.h"
#include "ui/window/lesson_bar.h"
#include "ui/window/lesson_sliders.h"
#include "ui/window/notice_bars.h"
#include "ui/window/particle_panel.h"
#include "ui/window/question_box.h"
#include "ui/window/tab_order.h"
#include "ui/window/view_bar.h"

#include <QApplication>
#include <QKeyEvent>
#include <QSplitter>
#include <QStatusTipEvent>

namespace invmass {
namespace {

constexpr int textPlace = 2; // in the column, when the text is above the controls

} // namespace

CentralWidget::CentralWidget(Workspace& workspace)
    : m_workspace(workspace), m_lessonBar(new LessonBar(workspace)),
      m_particles(new ParticlePanel(workspace)), m_readout(new Readout(workspace)),
      m_views(new ViewBar(workspace)), m_options(new OptionBar(workspace)),
      m_plots(new PlotArea(workspace, PlotArea::Role::Main)),
      m_plotTools(new PanelTools(workspace, *m_plots)), m_sliders(new LessonSliders(workspace)),
      m_eventPanel(new EventPanel(workspace)), m_side(columnOf({m_particles, m_eventPanel})),
      m_splitter(new QSplitter), m_footer(new Footer(workspace)) {
    m_plots->setMinimumSize(390, 220);

    auto* right =
        columnOf({m_readout, m_options, makeLoadingBar(workspace.events), makeMissingDataBar(workspace)}, 0);
    right->addWidget(m_plots, 1);
    right->addWidget(m_sliders);
    QWidget* sheet = widgetWith(right);
    sheet->setBackgroundRole(QPalette::Base);
    sheet->setAutoFillBackground(true);
    m_splitter->addWidget(widgetWith(m_side));
    m_splitter->addWidget(sheet);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    auto* layout = columnOf({m_views, makeWelcomeBar(workspace), m_lessonBar, m_footer}, 0);
    layout->insertWidget(textPlace + 1, m_splitter, 1);
    setLayout(layout);

    connectParts();
    refresh();
    setTabOrderByLayout(*this);
    QMetaObject::invokeMethod(this, &CentralWidget::offerFocus, Qt::QueuedConnection);
}

void CentralWidget::connectParts() {
    connect(m_plots, &PlotArea::binClicked, m_eventPanel, &EventPanel::pickBin);
    connect(m_plots, &PlotArea::binClickWithdrawn, m_eventPanel, &EventPanel::listAll);

    connect(&m_lessonBar->question(), &QuestionBox::sliderKeyPressed, this, &CentralWidget::giveKeyToSlider);
    connect(m_particles, &ParticlePanel::cardsAdded, this, [this] { setTabOrderByLayout(*this); });
    connect(m_plotTools, &PanelTools::buttonsAdded, this, [this] { setTabOrderByLayout(*this); });
    connect(&m_workspace.document, &Document::changed, this, &CentralWidget::refresh);
    connect(&m_workspace.events, &EventSource::changed, this, &CentralWidget::refresh);
    // Queued, so that it runs after the new scene's cards are built.
    connect(&m_workspace.lesson, &LessonController::phaseChanged, this, &CentralWidget::offerFocus,
            Qt::QueuedConnection);
}

bool CentralWidget::event(QEvent* event) {
    if (event->type() == QEvent::Resize)
        fitType();
    if (event->type() != QEvent::StatusTip)
        return QWidget::event(event);
    m_footer->explain(static_cast<QStatusTipEvent*>(event)->tip());
    return true;
}

void CentralWidget::fitType() {
    QFont type = QApplication::font();
    if (m_workspace.layout().isPresenting)
        type.setPixelSize(
            std::max(QFontInfo(type).pixelSize(), std::min(window()->height() / 45, window()->width() / 62)));
    if (type != font())
        setFont(type);
}

void CentralWidget::refresh() {
    const Layout& shown = m_workspace.layout();
    fitType();
    if (m_sliders->present(shown.sliders))
        setTabOrderByLayout(*this);
    m_views->setVisible(!shown.isLessonLayout);
    m_plotTools->setButtonsShown(!shown.isLessonLayout);

    const bool ofEvents = isAboutEvents(shown.scene.view.name);
    m_readout->setVisible(!shown.scene.lesson.leftOut.contains(readoutKey) && (!ofEvents || !shown.controls));

    const bool hasCards = !ofEvents && m_particles->hasControls();
    const bool hasEventPanel = ofEvents && m_eventPanel->hasControls();
    m_particles->setVisible(hasCards);
    m_eventPanel->setVisible(hasEventPanel);
    placeText(shown.hasText && shown.isLessonLayout && !hasCards && !hasEventPanel);
    m_splitter->widget(0)->setVisible(hasCards || hasEventPanel || m_lessonBar->isBeside());

    for (QWidget* part : std::array<QWidget*, 3>{m_particles, m_eventPanel, m_options})
        part->setEnabled(!shown.awaitsAnswer);
    m_plots->setAttribute(Qt::WA_TransparentForMouseEvents, shown.awaitsAnswer);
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
    setTabOrderByLayout(*this);
}

void CentralWidget::offerFocus() {
    // A screen reader speaks what takes the focus, while most of them ignore an alert.
    const bool speaksVerdict = m_lessonBar->question().isVisible() &&
                               m_workspace.lesson.state().phase == LessonState::Phase::Answered;
    if (m_workspace.layout().awaitsAnswer || speaksVerdict)
        m_lessonBar->question().takeFocus();
    else
        focusFirstSlider();
}

void CentralWidget::giveKeyToSlider(QKeyEvent* event) {
    focusFirstSlider();
    if (auto* slider = qobject_cast<ValueSlider*>(focusWidget()))
        QCoreApplication::sendEvent(slider, event);
}

void CentralWidget::focusFirstSlider() {
    const QStringList controls = m_workspace.layout().focusedControls;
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

} // namespace invmass
