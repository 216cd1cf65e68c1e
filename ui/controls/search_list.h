#pragma once

#include <QWidget>

#include <functional>

class QLineEdit;
class QListWidget;

namespace invmass {

/// Entries in groups, under a field that searches them. It only reports what the user picks or ticks.
class SearchList : public QWidget {
    Q_OBJECT

public:
    struct Entry {
        QString key;
        QString group;
        QString title;
        QString detail;
        bool isPinned = false; ///< it stays, whatever is searched for
    };
    struct Look {
        QSize entry; ///< pixels; with no width, each has a row of its own
        bool hasTicks = false;
        /// Beside the tick, which stands at the top left.
        std::function<void(QPainter&, const QRect&, const Entry&)> paint;
    };
    static constexpr int tickRoom = 28; // pixels

    /// The list has the object name `name`, and the field that with "-search".
    SearchList(const QString& name, const QString& description, Look look);

    void setEntries(std::vector<Entry> entries);
    void setChosen(const QStringList& keys);
    [[nodiscard]] const QStringList& chosen() const { return m_chosen; }
    /// Makes it the current entry and scrolls to it. Says whether it is listed.
    bool goTo(const QString& key);
    /// The entry that Enter would pick; empty if nothing matches.
    [[nodiscard]] QString current() const;
    [[nodiscard]] QLineEdit& field() const { return *m_field; }

signals:
    /// By a click, or by Enter.
    void picked(const QString& key, bool byEnter);
    /// By a click on its tick, or by Space.
    void ticked(const QString& key);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Delegate;

    void listMatches();

    Look m_look;
    std::vector<Entry> m_entries;
    QStringList m_chosen;
    QLineEdit* m_field;
    QListWidget* m_list;
};

} // namespace invmass
