#include "ui/window/lesson_sliders.h"

#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/shown_events.h"
#include "ui/language/language.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

#include <QResizeEvent>

namespace invmass {

LessonSliders::LessonSliders(Workspace& workspace) : m_workspace(workspace), m_grid(new QGridLayout(this)) {
    setObjectName("lesson-sliders");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_grid->setHorizontalSpacing(28);
    layout()->setContentsMargins(24, 6, 20, 8);
    connect(&workspace.document, &Document::changed, this, &LessonSliders::refresh);
    connect(&workspace.events, &EventSource::changed, this, &LessonSliders::refresh);
    hide();
}

bool LessonSliders::present(const QStringList& names) {
    if (std::exchange(m_names, names) == names)
        return false;
    for (const Shown& shown : std::exchange(m_sliders, {})) {
        // Deleted later, since this may be running in an event of the row's own slider.
        QWidget* box = shown.row->parentWidget();
        box->hide();
        box->setParent(nullptr);
        box->deleteLater();
    }

    for (const QString& name : names) {
        const ControlRef control = controlNamed(m_workspace.scene().physics, name);
        const Ink ink = control.particle ? particleInk(*control.particle) : Ink::Accent;
        // The time's name stands beside its track, which leaves the picture more room.
        const bool isTime = control.control == &options::time;
        auto* heading = new MathLabel({}, isTime ? MathLabel::Fit::Natural : MathLabel::Fit::Shrink,
                                      {.size = 14, .bold = true}, ink);
        const Shown shown{
            control, heading,
            new SliderRow(m_workspace, control, isTime ? heading : nullptr, ink, {170, isTime ? 64 : 104})};
        m_grid->addWidget(widgetWith(isTime ? columnOf({shown.row}) : columnOf({heading, shown.row}, 2)));
        shown.row->parentWidget()->show();
        m_sliders.push_back(shown);
    }
    arrange();
    setVisible(!names.isEmpty());
    refresh();
    return true;
}

void LessonSliders::arrange() {
    // Three side by side would leave no room for their tracks, and on a small projector nor would two.
    constexpr int roomForTwo = 620; // pixels at the usual size of type
    const int columns = width() >= roomForTwo * zoomOf(*this) ? 2 : 1;
    for (int place = 0; place < std::ssize(m_sliders); ++place) {
        QWidget* box = m_sliders[place].row->parentWidget();
        m_grid->removeWidget(box);
        m_grid->addWidget(box, place / columns, place % columns, Qt::AlignBottom);
    }
}

void LessonSliders::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width())
        arrange();
}

void LessonSliders::refresh() {
    const Scene& scene = m_workspace.scene();
    const auto move = scene.lesson.move();
    for (const auto& [control, heading, row] : m_sliders) {
        // The class may watch the case that it is asked about.
        const bool isFree = control.control == &options::time &&
                            m_workspace.lesson.state().phase == LessonState::Phase::Open &&
                            (!move || move->slider != control.name());
        row->parentWidget()->setEnabled(isFree || !m_workspace.layout().awaitsAnswer);
        if (!row->exists())
            continue;
        QString text = parameterOf(scene, control).heading();
        if (const SpeciesName* species =
                control.particle ? scene.physics.speciesOf(*control.particle) : nullptr)
            text += " (" + translated(phrase(species->label)) + ')';
        heading->setText(text);
        if (isCutSlider(control.name()))
            row->followEvents(sourceEvents(scene, m_workspace.notesContext()));
        row->refresh();
    }
}

} // namespace invmass
