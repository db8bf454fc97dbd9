import {
  LongList,
  NoteEditor,
  WineAutocomplete,
  WineDialog,
  WineForm,
  WineSelect,
  WineTable,
  WineTabs,
} from './manual';
import { providers } from './setup';
import { start } from './start';

const PAGES = {
  LongList,
  NoteEditor,
  WineAutocomplete,
  WineDialog,
  WineForm,
  WineSelect,
  WineTable,
  WineTabs,
};

start(
  Object.entries(PAGES).map(([path, component]) => ({ path, component })),
  providers,
);
