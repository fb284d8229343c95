#!/bin/sh
# Opens the editor from a file manager, on the folder that is named if there is one.
set -u
home=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)

# A Linux file manager gives no window in which to read a failure, or to stop the editor.
if ! [ -t 1 ] && [ -z "${PILEBOOK_WINDOW:-}" ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  export PILEBOOK_WINDOW=1
  for terminal in 'gnome-terminal --' 'ptyxis --' 'konsole -e' 'xfce4-terminal -x' 'x-terminal-emulator -e' 'xterm -e'; do
    if command -v "${terminal% *}" >/dev/null; then
      exec "${terminal% *}" "${terminal#* }" sh "$home/${0##*/}" "$@"
    fi
  done
fi

status=3
if [ -f "$home/pilebook" ]; then
  echo "Starting Pilebook..."
  sh "$home/pilebook" edit "$@"
  status=$?
fi

case $status in
  0 | 129 | 130 | 143) exit "$status" ;;
  2)
    echo "편집기를 열지 못했습니다. 위의 메시지를 확인하십시오."
    echo "The editor could not be opened. See the message above."
    ;;
  *)
    echo "Pilebook을 실행하지 못했습니다. 이 컴퓨터에 맞는 번들의 압축을 모두 풀고 그 폴더에서 실행하십시오. 도움말: docs/install.ko.md"
    echo "Pilebook could not run. Unpack the whole bundle for this kind of computer, and start it from that folder. Help: docs/install.md"
    ;;
esac >&2
if [ -t 0 ]; then
  printf '[Enter] '
  read -r _
fi
exit "$status"
