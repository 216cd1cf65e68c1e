#pragma once

#include "core/events/event_histograms.h"
#include "ui/model/document.h"

#include <QFutureWatcher>

namespace invmass {

/// Keeps the events of the scene's file at hand. Files are read and studied on other threads.
class EventSource : public QObject {
    Q_OBJECT

public:
    explicit EventSource(Document& document);
    ~EventSource() override;
    Q_DISABLE_COPY_MOVE(EventSource)

    /// The scene takes the file only once it has been read; until then, what was open stays open.
    void open(const EventFile& file);
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_request.has_value(); }

    /// Null if the scene names no file, or one that has not been read.
    [[nodiscard]] std::shared_ptr<EventHistograms> shownFile() const;
    /// The file last read, which stays at hand while a simulation is shown.
    [[nodiscard]] std::optional<EventFile> lastFile() const {
        return m_held.events ? std::optional(m_held.file) : std::nullopt;
    }

signals:
    void changed();
    void busyChanged();
    void progressed(int percent);
    void failed(const QString& message);
    // Call open() again with the answer.
    void unitNeeded(const invmass::EventFile& file, const QString& message);
    void speciesNeeded(const invmass::EventFile& file, const invmass::EventTable& table);

private:
    struct Reading {
        EventFile file;
        std::shared_ptr<const EventTable> table;
        std::shared_ptr<EventHistograms> events;
        QString problem;
        bool needsUnit = false;
    };
    enum class Request { ByUser, ByScene };

    void followScene();
    void start(const EventFile& file, std::shared_ptr<const EventTable> table, Request request);
    void finish();

    Document& m_document;
    QFutureWatcher<Reading> m_watcher;
    std::optional<Request> m_request;
    std::optional<EventFile> m_followed;
    Reading m_held;
    Reading m_unanswered; ///< read, but waiting for its species
};

} // namespace invmass
