#include "ui/model/document.h"

#include "ui/figures/views.h"
#include "ui/scene/references.h"

namespace invmass {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Snapshot after, QString mergeKey)
        : QUndoCommand(name), m_document(document), m_before(document.m_now), m_after(std::move(after)),
          m_mergeKey(std::move(mergeKey)) {}

    void undo() override { m_document.adopt(m_before); }
    void redo() override { m_document.adopt(m_after); }
    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = dynamic_cast<const Step*>(other);
        if (next->m_mergeKey != m_mergeKey)
            return false;
        m_after = next->m_after;
        setObsolete(m_after.scene == m_before.scene && m_after.start == m_before.start);
        return true;
    }

private:
    Document& m_document;
    Snapshot m_before;
    Snapshot m_after;
    QString m_mergeKey;
};

Snapshot Document::edited(const Scene& scene, const Edit& change, Scene start) const {
    Snapshot next{scene, std::move(start), m_now.opened};
    change(next.scene);
    followParticles(next.scene, scene.physics);
    if (next.isSlide())
        next.scene.lesson = withPhysics(next.start, next.scene.physics).lesson;
    else
        next.start = next.scene;
    return next;
}

void Document::edit(const QString& name, const Edit& change, const QString& mergeKey) {
    commit(name, edited(scene(), change, start()), mergeKey);
}

void Document::editSlide(const QString& name, const Edit& change, const QString& mergeKey) {
    Scene authored = start();
    change(authored);
    // The window names sliders by the explored particles, which need not be those of the start.
    if (!haveSameParticles(start().physics, scene().physics)) {
        authored.view.sliderRanges = start().view.sliderRanges;
        authored.figure.sweep = start().figure.sweep;
    }
    commit(name, edited(scene(), change, authored), mergeKey);
}

void Document::restart(const QString& name, const Scene& start) {
    endGesture();
    setView(start.view.name);
    commit(name, {start, start, m_now.opened}, {});
    m_now.opened->state = {};
    emit replaced();
    emit changed();
}

void Document::showView(const QString& view) {
    if (view == scene().view.name)
        return;
    m_lastViews[tabOf(scene().view.name)] = scene().view.name;
    setView(view);
    emit changed();
}

void Document::showTab(const QString& tab) {
    showView(tabOf(scene().view.name) == tab ? tab : m_lastViews.value(tab, tab));
}

void Document::setView(const QString& view) {
    m_now.scene.view.name = view;
    if (!m_now.isSlide())
        m_now.start.view.name = view;
    if (m_gestureStart)
        m_gestureStart->view.name = view;
}

void Document::runTime(double time) {
    setTime(time);
    emit timeRan();
}

void Document::showTime(double time) {
    if (time == scene().view.time)
        return;
    setTime(time);
    emit changed();
}

void Document::setTime(double time) {
    m_now.scene.view.time = time;
    if (!m_now.isSlide())
        m_now.start.view.time = time;
    if (m_gestureStart)
        m_gestureStart->view.time = time;
}

void Document::replace(const QString& name, Snapshot next) {
    stopGesture();
    push(name, std::move(next), {});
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
    Snapshot next = edited(m_gestureStart.value_or(scene()), change, start());
    showTime(next.scene.view.time);
    if (next.scene != scene())
        push(name, std::move(next), QString("gesture %1").arg(m_gestureCount));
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

void Document::commit(const QString& name, Snapshot next, const QString& mergeKey) {
    showTime(next.scene.view.time);
    if (next.scene == scene() && next.start == start())
        return;
    endGesture();
    push(name, std::move(next), mergeKey);
}

void Document::push(const QString& name, Snapshot next, const QString& mergeKey) {
    m_pushing = true;
    m_history.push(new Step(*this, name, std::move(next), mergeKey));
    m_pushing = false;
}

void Document::adopt(const Snapshot& next) {
    const bool isSameScene = next.opened == m_now.opened;
    if (!isSameScene) {
        stopGesture();
        m_lastViews.clear();
    } else if (!m_pushing) {
        endGesture();
    }
    // The view stays as it is, unless this step chose another picture for a slide.
    const bool keepsView = !(m_now.isSlide() || next.isSlide()) || next.start.view.name == start().view.name;
    const QString view = (keepsView ? scene() : next.start).view.name;
    const double time = std::exchange(m_now, next).scene.view.time;
    if (isSameScene) {
        setView(view);
        setTime(time);
    } else {
        emit replaced();
    }
    emit changed();
}

} // namespace invmass
