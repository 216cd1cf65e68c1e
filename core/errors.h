#pragma once

#include "core/text/message.h"

#include <memory>
#include <stdexcept>

namespace invmass {

/// An error with a message for the user. what() is that message in English.
class UserError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    explicit UserError(const Message& message)
        : std::runtime_error(message.english()), m_message(std::make_shared<const Message>(message)) {}

    [[nodiscard]] Message message() const { return m_message ? *m_message : verbatim(what()); }

private:
    std::shared_ptr<const Message> m_message; ///< shared, since copying an exception must not throw
};

inline Message messageOf(const std::exception& error) {
    const auto* worded = dynamic_cast<const UserError*>(&error);
    return worded != nullptr ? worded->message() : verbatim(error.what());
}

/// The input is not acceptable. The message names the value and what is allowed.
class InputError : public UserError {
public:
    using UserError::UserError;
};

/// A file could not be read or written.
class FileError : public UserError {
public:
    using UserError::UserError;
};

/// The user stopped a long job.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

} // namespace invmass
