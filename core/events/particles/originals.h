#pragma once

#include "core/text/message.h"

#include <map>

namespace invmass {

/// The messages from which a struct's strings were made. Those strings are released, and so stay English;
/// what is shown to a user comes from here.
class Originals {
public:
    /// Returns the message in English, for the string.
    [[nodiscard]] std::string keep(const Message& message) {
        return m_messages.insert_or_assign(message.english(), message).first->first;
    }

    /// A string that another program has set comes back as it is.
    [[nodiscard]] Message of(const std::string& english) const {
        const auto found = m_messages.find(english);
        return found != m_messages.end() ? found->second : verbatim(english);
    }

    /// The strings decide whether two structs are equal.
    bool operator==(const Originals& /*other*/) const { return true; }

private:
    std::map<std::string, Message> m_messages;
};

} // namespace invmass
