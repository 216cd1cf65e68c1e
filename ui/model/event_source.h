#pragma once

#include "ui/model/document.h"
#include "ui/scene/event_file.h"
#include "ui/scene/fit_follower.h"

#include <QFutureWatcher>

#include <variant>

namespace invmass {

/// What a file leaves to its user. EventSource::open() takes the file again with the answers.
struct EventQuestion {
    EventFile file;
    OpenQuestions open;
    QString reason;
};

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
    /// Takes the events that another has at hand, so that they are not read again.
    void borrowFrom(const EventSource& other) {
        m_held = other.m_held;
        m_events = other.m_events;
    }
    [[nodiscard]] bool isBusy() const { return m_state != State::Idle; }

    /// Null if the scene names no file, or one that has not been read.
    [[nodiscard]] std::shared_ptr<EventHistograms> shownFile() const;
    /// For the plots and the panel to share, so that each simulation and fit is made once.
    [[nodiscard]] const std::shared_ptr<SimulatedEvents>& simulated() const { return m_simulated; }
    [[nodiscard]] FitFollower& follower() { return m_follower; }
    /// The file last read, which stays at hand while a simulation is shown.
    [[nodiscard]] std::optional<EventFile> lastFile() const {
        return m_events ? std::optional(m_held.file) : std::nullopt;
    }

signals:
    void changed();
    /// The scene has taken a file that open() was given.
    void opened();
    /// The fits that lagged behind a drag may have caught up.
    void fitsFollowed();
    void busyChanged();
    void progressed(int percent);
    void failed(const QString& message);
    /// As failed(), where saying what the columns are would help.
    void askedForColumns(const invmass::EventFile& file, const QString& reason);
    void asked(const invmass::EventQuestion& question);

private:
    enum class State {
        Idle,
        Opening,   ///< a file that the scene is to take once it is read
        Following, ///< the file that the scene already names
    };
    struct ReadTable {
        EventFile file;
        std::shared_ptr<const EventTable> table; ///< null if the reading did not get so far
    };
    struct Failure {
        QString message;
        bool needsColumns;
    };
    struct Reading {
        ReadTable read;
        std::variant<Failure, EventQuestion, std::shared_ptr<EventHistograms>> outcome;
    };

    static void study(QPromise<Reading>& promise, ReadTable read, std::vector<std::string> keptColumns);
    void leaveScene();
    void followScene();
    void start(State state, const EventFile& file, const ReadTable& earlier);
    void enter(State state);
    void finish();

    Document& m_document;
    FitFollower m_follower;
    QFutureWatcher<Reading> m_watcher;
    State m_state = State::Idle;
    std::optional<EventFile> m_followed;
    std::vector<std::string> m_followedColumns; ///< that the scene's cuts and histogram name
    ReadTable m_held;
    std::shared_ptr<EventHistograms> m_events; ///< of m_held
    ReadTable m_unanswered;                    ///< kept so that an answer on species needs no second reading
    std::shared_ptr<SimulatedEvents> m_simulated = std::make_shared<SimulatedEvents>();
};

} // namespace invmass
