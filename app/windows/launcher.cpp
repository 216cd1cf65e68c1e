// A Windows program either has a console or has none. invmass.exe has one, so that a shell waits for its
// commands and gets their output; this has none, and starts it without one.

#include <array>
#include <string>

#include <windows.h>

int WINAPI wWinMain(HINSTANCE /*instance*/, HINSTANCE /*previous*/, PWSTR arguments, int /*show*/) {
    std::array<wchar_t, 32768> ownPath{};
    GetModuleFileNameW(nullptr, ownPath.data(), static_cast<DWORD>(ownPath.size()));
    std::wstring program = ownPath.data();
    program.replace(program.find_last_of(L'\\') + 1, std::wstring::npos, L"invmass.exe");
    std::wstring commandLine = L'"' + program + L"\" " + arguments;

    STARTUPINFOW startup{.cb = sizeof(STARTUPINFOW)};
    PROCESS_INFORMATION process{};
    if (CreateProcessW(program.c_str(), commandLine.data(), nullptr, nullptr, FALSE, DETACHED_PROCESS,
                       nullptr, nullptr, &startup, &process) != FALSE)
        return 0;
    const std::wstring message =
        program + L" could not be started. If this is a zip file, extract all of it first.";
    MessageBoxW(nullptr, message.c_str(), L"Invariant Mass Explorer", MB_ICONERROR);
    return 1;
}
