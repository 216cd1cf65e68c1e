#include "ui/model/document.h"

#include "ui/scene/parameters.h"
#include "ui/scene/scene_edits.h"

namespace invmass {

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

Document::Document(const Origin& origin) : m_state{origin.start, std::make_shared<Origin>(origin)} {}

bool Document::isModified() const {
    Scene start = origin().start;
    start.view = scene().view;
    return start != scene();
}

void Document::edit(const QString& name, const Edit& change, const QString& mergeKey) {
    Scene next = scene();
    change(next);
    freeEditedDaughters(next);
    if (next == scene())
        return;
    endGesture();
    push(name, {std::move(next), m_state.origin}, mergeKey);
}

void Document::showView(const QString& view) {
    if (view == scene().view)
        return;
    m_state.scene.view = view;
    if (m_gestureStart)
        m_gestureStart->view = view;
    emit changed();
}

void Document::open(const QString& name, const Origin& origin) {
    endGesture();
    push(name, {origin.start, std::make_shared<Origin>(origin)}, {});
}

void Document::openLesson(const std::shared_ptr<const Course>& course, int index) {
    open(tr("Open lesson"), {course->lessons.at(index).scene, {}, course, index});
}

void Document::resetAll() {
    Scene start = origin().start;
    start.title = scene().title;
    start.notes = scene().notes;
    start.task = scene().task;
    start.question = scene().question;
    if (start.question && start.question->move &&
        !possibleSliders(start).contains(start.question->move->slider))
        start.question->move.reset();
    start.figure = scene().figure;
    for (const auto& plot : scene().plots) {
        if (!plot.second.annotations.empty())
            start.plots[plot.first].annotations = plot.second.annotations;
    }
    edit(tr("Reset all"), [&](Scene& scene) { scene = start; });
    if (origin().course)
        m_state.scene.view = start.view;
    emit replaced();
    emit changed();
}

void Document::markSaved(const QString& path) {
    m_state.origin->path = path;
    m_state.origin->start = scene();
    emit changed();
}

void Document::beginGesture() {
    endGesture();
    m_gestureStart = scene();
    ++m_gestureCount;
}

void Document::continueGesture(const QString& name, const Edit& change) {
    if (!m_gestureStart)
        beginGesture();
    Scene next = m_gestureStart.value_or(scene());
    change(next);
    freeEditedDaughters(next);
    if (next != scene())
        push(name, {std::move(next), m_state.origin}, QString("gesture %1").arg(m_gestureCount));
}

void Document::endGesture() {
    if (!m_gestureStart)
        return;
    m_gestureStart.reset();
    emit gestureEnded();
}

void Document::push(const QString& name, State next, const QString& mergeKey) {
    m_pushing = true;
    m_history.push(new Step(*this, name, std::move(next), mergeKey));
    m_pushing = false;
}

void Document::adopt(const State& state) {
    if (!m_pushing)
        endGesture();
    const bool sameOrigin = state.origin == m_state.origin;
    const QString view = scene().view;
    m_state = state;
    if (sameOrigin)
        m_state.scene.view = view;
    else
        emit replaced();
    emit changed();
}

} // namespace invmass
