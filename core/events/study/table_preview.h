#pragma once

#include "core/events/study/prepared_events.h"

namespace invmass {

/// The first rows of a file, on which ways of reading it can be tried quickly.
class TablePreview {
public:
    /// Throws FileError, or InputError if the file holds no table.
    explicit TablePreview(const std::filesystem::path& path);

    [[nodiscard]] const std::vector<std::string>& headings() const { return m_headings; }
    /// A few, each with a cell for every heading.
    [[nodiscard]] const std::vector<std::vector<std::string>>& rows() const { return m_rows; }

    /// As far as the reader gets.
    struct Reading {
        std::vector<TableColumn> columns; ///< none if a rename is at fault
        std::vector<FoundParticle> found;
        std::shared_ptr<const EventTable> table; ///< null if there is a problem
        Message problem;
        bool isQuestion = false; ///< the problem is an AnswerNeeded
    };
    [[nodiscard]] Reading read(const ReadOptions& options) const;

private:
    std::string m_text;
    std::vector<std::string> m_headings;
    std::vector<std::vector<std::string>> m_rows;
};

} // namespace invmass
