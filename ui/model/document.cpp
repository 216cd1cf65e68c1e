#include "ui/model/document.h"

#include "ui/scene/parameters.h"
#include "ui/scene/references.h"
#include "ui/storage/course_files.h"

namespace invmass {
namespace {

/// Sliders are renumbered as particles come and go, so with the old particles their old names must return.
void keepNumbering(Scene& scene, const Scene& start) {
    if (start.figure.sweep)
        scene.figure.sweep = start.figure.sweep;
    if (scene.lesson.question && start.lesson.question && start.lesson.question->move)
        scene.lesson.question->move = start.lesson.question->move;
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, State after, QString mergeKey)
        : QUndoCommand(name), m_document(document), m_before(document.m_state), m_after(std::move(after)),
          m_mergeKey(std::move(mergeKey)) {}

    void undo() override { m_document.adopt(m_before); }
    void redo() override { m_document.adopt(m_after); }
    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Step*>(other);
        if (next->m_mergeKey != m_mergeKey)
            return false;
        m_after = next->m_after;
        setObsolete(m_after.scene == m_before.scene);
        return true;
    }

private:
    Document& m_document;
    State m_before;
    State m_after;
    QString m_mergeKey;
};

Document::Document(const Origin& origin) : m_state(begin(origin)) {}

Document::State Document::begin(const Origin& origin) {
    const auto visit = std::make_shared<Visit>(Visit{origin});
    std::erase_if(m_visits, [](const auto& earlier) { return earlier.expired(); });
    m_visits.push_back(visit);
    return {origin.start, visit};
}

bool Document::isModified() const {
    Scene start = origin().start;
    start.view.name = scene().view.name;
    return start != scene();
}

void Document::edit(const QString& name, const Edit& change, const QString& mergeKey) {
    Scene next = scene();
    change(next);
    followParticles(next, scene().physics);
    if (next == scene())
        return;
    endGesture();
    push(name, {std::move(next), m_state.visit}, mergeKey);
}

void Document::showView(const QString& view) {
    if (view == scene().view.name)
        return;
    m_state.scene.view.name = view;
    if (m_gestureStart)
        m_gestureStart->view.name = view;
    emit changed();
}

void Document::replace(const QString& name, State next) {
    stopGesture();
    push(name, std::move(next), {});
}

void Document::open(const QString& name, const Origin& origin) {
    m_leftLessons.clear();
    replace(name, begin(origin));
}

void Document::openLesson(const std::shared_ptr<const Course>& course, int index) {
    const int current = origin().lesson;
    std::erase_if(m_leftLessons, [&](const State& left) { return left.visit->origin.lesson == current; });
    // To open the lesson that is open is to start it again.
    if (index != current)
        m_leftLessons.push_back(m_state);
    std::erase_if(m_leftLessons, [&](const State& left) {
        return left.visit->origin.course != course || left.visit->isForgotten;
    });
    const auto left =
        std::ranges::find(m_leftLessons, index, [](const State& one) { return one.visit->origin.lesson; });
    replace(tr("Open lesson"), left != m_leftLessons.end()
                                   ? *left
                                   : begin({course->lessons.at(index).scene, {}, course, index}));
}

void Document::reviseCourse(const std::shared_ptr<const Course>& course, const MovedFiles& moved) {
    for (const auto& weak : m_visits) {
        const auto visit = weak.lock();
        if (!visit)
            continue;
        Origin& origin = visit->origin;
        if (!origin.path.isEmpty())
            origin.path = moved.value(resolvedFile(origin.path), origin.path);
        if (!origin.isOwnLesson() || origin.course->folder != course->folder)
            continue;
        const int index = course->indexOf(moved.value(origin.file(), origin.file()));
        origin.course = index < 0 ? nullptr : course;
        origin.lesson = std::max(index, 0);
    }
    emit changed();
}

void Document::relocateEvents(const MovedFiles& moved) {
    // In a course the files have been told already, and so Reset all must know too.
    for (State& left : m_leftLessons)
        moveEventFile(left.scene, moved);
    for (const auto& weak : m_visits) {
        if (const auto visit = weak.lock(); visit && visit->origin.isOwnLesson())
            moveEventFile(visit->origin.start, moved);
    }
    edit(tr("Locate the events"), [&](Scene& scene) { moveEventFile(scene, moved); });
}

void Document::resetAll() {
    Scene start = origin().start;
    start.lesson.title = scene().lesson.title;
    start.lesson.notes = scene().lesson.notes;
    start.lesson.task = scene().lesson.task;
    start.lesson.question = scene().lesson.question;
    start.figure = scene().figure;
    if (start.physics.particles().size() != scene().physics.particles().size())
        keepNumbering(start, origin().start);
    if (start.lesson.question && start.lesson.question->move &&
        !possibleSliders(start.physics).contains(start.lesson.question->move->slider))
        start.lesson.question->move.reset();
    if (start.figure.sweep && !possibleSliders(start.physics).contains(start.figure.sweep->slider))
        start.figure.sweep.reset();
    for (const auto& plot : scene().view.plots) {
        if (!plot.second.annotations.empty())
            start.view.plots[plot.first].annotations = plot.second.annotations;
    }
    edit(tr("Reset all"), [&](Scene& scene) { scene = start; });
    if (origin().course)
        m_state.scene.view.name = start.view.name;
    showing() = {};
    emit replaced();
    emit changed();
}

void Document::markSaved(const Scene& saved, const QString& path,
                         const std::shared_ptr<const Course>& course) {
    Origin& origin = m_state.visit->origin;
    if (course)
        origin = {saved, {}, course, course->indexOf(resolvedFile(path))};
    else if (origin.isOwnLesson())
        origin = {saved, path};
    else
        origin = {saved, path, origin.course, origin.lesson};
    // What was left of the lesson whose file this was is no more.
    std::erase_if(m_leftLessons, [&](const State& left) {
        return left.visit->origin.isOwnLesson() && left.visit->origin.file() == origin.file();
    });
    m_state.visit->isForgotten = false;
    emit changed();
}

void Document::beginGesture() {
    emit gestureAboutToBegin();
    endGesture();
    m_gestureStart = scene();
    m_gestureIsStale = false;
    ++m_gestureCount;
}

void Document::continueGesture(const QString& name, const Edit& change) {
    if (m_gestureIsStale)
        return;
    if (!m_gestureStart)
        beginGesture();
    Scene next = m_gestureStart.value_or(scene());
    change(next);
    followParticles(next, scene().physics);
    if (next != scene())
        push(name, {std::move(next), m_state.visit}, QString("gesture %1").arg(m_gestureCount));
}

void Document::endGesture() {
    if (!m_gestureStart)
        return;
    m_gestureStart.reset();
    emit gestureEnded();
}

void Document::stopGesture() {
    m_gestureIsStale = true;
    endGesture();
}

void Document::push(const QString& name, State next, const QString& mergeKey) {
    m_pushing = true;
    m_history.push(new Step(*this, name, std::move(next), mergeKey));
    m_pushing = false;
}

void Document::adopt(const State& state) {
    const bool sameOrigin = state.visit == m_state.visit;
    if (!sameOrigin)
        stopGesture();
    else if (!m_pushing)
        endGesture();
    const QString view = scene().view.name;
    m_state = state;
    if (sameOrigin)
        m_state.scene.view.name = view;
    else
        emit replaced();
    emit changed();
}

} // namespace invmass
