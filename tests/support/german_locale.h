#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace invmass::test {

/// The locale de_DE.UTF-8, compiled for the test. Few systems have it installed, and a program that asks for
/// a missing locale silently gets "C".
class GermanLocale {
public:
    GermanLocale() {
        QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", m_folder.filePath("de_DE.UTF-8")});
    }

    void applyTo(QProcessEnvironment& environment) const {
        environment.insert("LOCPATH", m_folder.path());
        environment.insert("LC_ALL", "de_DE.UTF-8");
    }

    /// Whether the C library then really has a decimal comma.
    [[nodiscard]] bool works() const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        applyTo(environment);
        QProcess locale;
        locale.setProcessEnvironment(environment);
        locale.start("locale", {"decimal_point"});
        return locale.waitForFinished() && locale.readAllStandardOutput() == ",\n";
    }

private:
    QTemporaryDir m_folder;
};

} // namespace invmass::test
