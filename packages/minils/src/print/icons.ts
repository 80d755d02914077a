/**
 * The icons for `--icons`. Each glyph is one column wide, and exists in both versions 2 and 3 of Nerd Fonts. The
 * comment after each glyph is its Nerd Fonts name.
 */
import { type ByteString, lowerAscii, toBytes } from '@tools/core/bytes';
import type { FileType } from '@tools/core/stat';

export type IconOf = (name: ByteString, type: FileType) => ByteString;

const TYPES: Readonly<Record<FileType, string>> = {
  file: '\uf016', // fa-file_o
  directory: '\ue5ff', // custom-folder
  symlink: '\uf0c1', // fa-link
  fifo: '\uf0ec', // fa-exchange
  socket: '\uf1e6', // fa-plug
  'block-device': '\uf0a0', // fa-hdd_o
  'character-device': '\uf11c', // fa-keyboard_o
  unknown: '\uf128', // fa-question
};

/** Maps each glyph to a space-separated list of the lower-case file names that use it. */
type Table = Readonly<Record<string, string>>;

const DIRECTORIES: Table = {
  '\ue5fa': 'node_modules', // custom-folder_npm
  '\ue5fb': '.git', // custom-folder_git
  '\ue5fc': '.config .idea .ssh .vscode config etc', // custom-folder_config
  '\ue5fd': '.github', // custom-folder_github
};

/** Icons for regular files. `*.ext` matches an extension, and any other word matches a whole file name. */
const FILES: Table = {
  '\ue603': '*.sass *.scss', // seti-sass
  '\ue606': '*.ipynb *.py *.pyc *.pyi pipfile pyproject.toml requirements.txt', // seti-python
  '\ue608': '*.php composer.json', // seti-php
  '\ue60b': '*.json *.json5 *.jsonc *.jsonl *.map', // seti-json
  '\ue60c': '*.cjs *.js *.mjs', // seti-javascript
  '\ue615': '*.cfg *.conf *.env *.ini *.toml *.yaml *.yml .editorconfig .env.local', // seti-config
  '\ue61d': '*.cc *.cpp *.cxx *.hh *.hpp', // custom-cpp
  '\ue61e': '*.c *.h', // custom-c
  '\ue61f': '*.hs', // seti-haskell
  '\ue620': '*.lua', // seti-lua
  '\ue624': '*.jl', // seti-julia
  '\ue627': '*.go go.mod go.sum', // seti-go
  '\ue628': '*.cts *.mts *.ts tsconfig.json', // seti-typescript
  '\ue62a': '*.dll *.exe *.lnk *.msi', // custom-windows
  '\ue62b': '*.vim .vimrc', // custom-vim
  '\ue62d': '*.ex *.exs', // custom-elixir
  '\ue702': '.git .gitattributes .gitconfig .gitignore .gitkeep .gitmodules', // dev-git
  '\ue71e': '.npmignore .npmrc package-lock.json package.json', // dev-npm
  '\ue736': '*.htm *.html', // dev-html5
  '\ue738': '*.class *.gradle *.jar *.java', // dev-java
  '\ue739': '*.gemspec *.rb gemfile rakefile', // dev-ruby
  '\ue749': '*.css *.less', // dev-css3
  '\ue755': '*.swift', // dev-swift
  '\ue7a8': '*.rs cargo.toml', // dev-rust
  '\ue7ba': '*.jsx *.tsx', // dev-react
  '\uf023': '*.lock pnpm-lock.yaml', // fa-lock
  '\uf02d': '*.epub readme readme.md readme.rst readme.txt', // fa-book
  '\uf031': '*.otf *.ttf *.woff *.woff2', // fa-font
  '\uf084': '*.asc *.crt *.gpg *.key *.pem *.pub', // fa-key
  '\uf0ad': '*.cmake *.mk cmakelists.txt justfile makefile', // fa-wrench
  '\uf0ce': '*.csv *.tsv', // fa-table
  '\uf0f6': '*.log *.rst *.tex *.txt', // fa-file_text_o
  '\uf120': '*.bash *.bat *.cmd *.fish *.ps1 *.sh *.zsh .bashrc .profile .zshrc', // fa-terminal
  '\uf1c0': '*.db *.sql *.sqlite', // fa-database
  '\uf1c1': '*.pdf', // fa-file_pdf_o
  '\uf1c2': '*.doc *.docx *.odt *.rtf', // fa-file_word_o
  '\uf1c3': '*.ods *.xls *.xlsx', // fa-file_excel_o
  '\uf1c4': '*.odp *.ppt *.pptx', // fa-file_powerpoint_o
  '\uf1c5': '*.avif *.bmp *.gif *.heic *.ico *.jpeg *.jpg *.png *.svg *.tiff *.webp', // fa-file_image_o
  '\uf1c6': '*.7z *.bz2 *.deb *.gz *.iso *.rar *.rpm *.tar *.tgz *.xz *.zip *.zst', // fa-file_archive_o
  '\uf1c7': '*.aac *.flac *.m4a *.mp3 *.ogg *.opus *.wav', // fa-file_audio_o
  '\uf1c8': '*.avi *.mkv *.mov *.mp4 *.webm', // fa-file_video_o
  '\uf1c9': '*.cs *.dart *.kt *.pl *.scala *.svelte *.vue *.xml *.zig', // fa-file_code_o
  '\uf1da': 'changelog changelog.md', // fa-history
  '\uf24e': 'copying licence license license.md license.txt', // fa-balance_scale
  '\uf308': '.dockerignore compose.yaml docker-compose.yaml docker-compose.yml dockerfile', // linux-docker
  '\uf471': '*.a *.bin *.dylib *.node *.o *.so *.wasm', // oct-file_binary
  '\uf48a': '*.markdown *.md *.mdx', // oct-markdown
};

const [directories, files] = [byName(DIRECTORIES), byName(FILES)];

/** Returns a file's icon, chosen by its whole name (`package.json`), or else its extension, or else its file type. */
export const iconOf: IconOf = (name, type) => {
  const key = lowerAscii(name);
  if (type === 'directory') return directories.get(key) ?? toBytes(TYPES[type]);
  const special = type === 'file' ? (files.get(key) ?? files.get(`*${key.slice(key.lastIndexOf('.'))}`)) : undefined;
  return special ?? toBytes(TYPES[type]);
};

function byName(table: Table): Map<string, ByteString> {
  return new Map(
    Object.entries(table).flatMap(([icon, names]) => names.split(' ').map((name) => [name, toBytes(icon)])),
  );
}
