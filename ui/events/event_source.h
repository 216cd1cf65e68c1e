#pragma once

#include "core/events/event_histograms.h"
#include "core/events/read_options.h"

#include <QFutureWatcher>

namespace invmass {

/// The event file that is open, if any. Files are read and studied on other threads; until that has
/// succeeded, what was open stays open.
class EventSource : public QObject {
    Q_OBJECT

public:
    EventSource();
    ~EventSource() override;
    Q_DISABLE_COPY_MOVE(EventSource)

    void load(const QString& path, std::optional<MomentumUnit> unit = {});
    /// No hypothesis may be unknown.
    void study(const std::shared_ptr<const EventTable>& table, const std::vector<MassHypothesis>& hypotheses,
               bool neutralOnly);
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_busy; }

    /// Null until a file has been opened.
    [[nodiscard]] const std::shared_ptr<EventHistograms>& file() const { return m_file; }
    [[nodiscard]] const std::shared_ptr<const EventTable>& table() const { return m_table; }
    /// The file, or null while the simulation is shown in its place.
    [[nodiscard]] std::shared_ptr<EventHistograms> shownFile() const {
        return m_showsFile ? m_file : nullptr;
    }
    void showFile(bool shown);

signals:
    void changed();
    void busyChanged();
    void progressed(int percent);
    /// Another file is open; changed() follows.
    void opened();
    void failed(const QString& message);
    void unitNeeded(const QString& path, const QString& message);
    /// Call study() with the answer.
    void speciesNeeded(const std::shared_ptr<const EventTable>& table);

private:
    struct Outcome {
        std::shared_ptr<const EventTable> table;
        std::shared_ptr<EventHistograms> events;
        QString problem;
        QString pathNeedingUnit;
    };

    void start(const std::function<Outcome(QPromise<Outcome>&)>& work);
    void finish();

    QFutureWatcher<Outcome> m_watcher;
    std::shared_ptr<const EventTable> m_table;
    std::shared_ptr<EventHistograms> m_file;
    bool m_showsFile = false;
    bool m_busy = false;
};

} // namespace invmass
