#pragma once

#include "ui/controls/search_list.h"
#include "ui/scene/expression.h"

namespace invmass {

class MathLabel;

/// Offers a scene's numbers by their symbols and meanings. An expression that is typed into its search field
/// joins them.
class NumberList : public SearchList {
    Q_OBJECT

public:
    /// Up to `most` can be chosen. `first` stands above the numbers, of which those in `leftOut` are missing.
    NumberList(const QString& name, const QString& description, int particles, int most,
               std::vector<Entry> first = {}, QStringList leftOut = {});

    /// Keys of entries, or expressions. With `isPreset`, they are not the user's own choice.
    void choose(const QStringList& keys, bool isPreset = false);
    /// Chooses what was typed and not yet entered. Throws InputError if it matches nothing.
    void takeWhatIsTyped();

signals:
    /// By the user.
    void changed();
    /// Enter was pressed on what is chosen already.
    void confirmed();

private:
    void listEntries();
    void pick(const QString& key, bool byEnter);
    void toggle(const QString& key);
    void take(const QStringList& keys);
    void say(const QString& message);

    int m_particles;
    int m_most;
    bool m_isPreset = false;
    std::vector<Entry> m_first;
    QStringList m_leftOut;
    MathLabel* m_message;
};

} // namespace invmass
