// MUI and Radix as they come, in a sheet, a dialog or (as the measure) a plain page.
import { Alert, Button, Dialog, Menu, MenuItem, Select, Snackbar } from '@mui/material';
import { DatePicker, LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { AlertDialog, DropdownMenu, Popover, Select as RadixSelect, Toast } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import 'stack-view-element/all';
import type {} from 'stack-view-element/react';

const { present, note } = window as unknown as { present: string; note(text: string): void };

function Mui({ toast }: { toast(): void }) {
  const [anchor, setAnchor] = useState<Element | null>(null);
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <LocalizationProvider dateAdapter={AdapterDayjs} localeText={{ todayButtonLabel: 'Choose' }}>
        <DatePicker
          onAccept={() => note('picker')}
          slotProps={{ openPickerButton: { id: 'picker' }, actionBar: { actions: ['today'] } }}
        />
      </LocalizationProvider>
      <Select value="a" id="select" onChange={() => note('select')}>
        <MenuItem value="a">First</MenuItem>
        <MenuItem value="b">Choose</MenuItem>
      </Select>
      <Button id="menu" onClick={(event) => setAnchor(event.currentTarget)}>
        Menu
      </Button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        <MenuItem onClick={() => (note('menu'), setAnchor(null))}>Choose</MenuItem>
      </Menu>
      <Button id="confirmation" onClick={() => setAsking(true)}>
        Ask
      </Button>
      <Dialog open={isAsking} onClose={() => setAsking(false)}>
        <Button autoFocus onClick={() => (note('confirmation'), setAsking(false))}>
          Choose
        </Button>
      </Dialog>
      <Button id="toast" onClick={toast}>
        Toast
      </Button>
    </>
  );
}

function Radix({ toast }: { toast(): void }) {
  return (
    <>
      <RadixSelect.Root value="a" onValueChange={() => note('select')}>
        <RadixSelect.Trigger id="select">Select</RadixSelect.Trigger>
        <RadixSelect.Portal>
          <RadixSelect.Content position="popper" className="card">
            <RadixSelect.Viewport>
              <RadixSelect.Item value="a">
                <RadixSelect.ItemText>First</RadixSelect.ItemText>
              </RadixSelect.Item>
              <RadixSelect.Item value="b">
                <RadixSelect.ItemText>Choose</RadixSelect.ItemText>
              </RadixSelect.Item>
            </RadixSelect.Viewport>
          </RadixSelect.Content>
        </RadixSelect.Portal>
      </RadixSelect.Root>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger id="menu">Menu</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="card">
            <DropdownMenu.Item onSelect={() => note('menu')}>Choose</DropdownMenu.Item>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <Popover.Root>
        <Popover.Trigger id="picker">Picker</Popover.Trigger>
        <Popover.Portal>
          <Popover.Content className="card">
            <Popover.Close onClick={() => note('picker')}>Choose</Popover.Close>
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <AlertDialog.Root>
        <AlertDialog.Trigger id="confirmation">Ask</AlertDialog.Trigger>
        <AlertDialog.Portal>
          <AlertDialog.Overlay className="scrim" />
          <AlertDialog.Content className="card middle">
            <AlertDialog.Title>Sure?</AlertDialog.Title>
            <AlertDialog.Description>It cannot be undone.</AlertDialog.Description>
            <AlertDialog.Cancel onClick={() => note('confirmation')}>Choose</AlertDialog.Cancel>
          </AlertDialog.Content>
        </AlertDialog.Portal>
      </AlertDialog.Root>
      <button id="toast" onClick={toast}>
        Toast
      </button>
    </>
  );
}

function Layout({ children }: { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="clipped">
      <button id="outside">Outside</button>
      <stack-view id="stack">
        <section>
          <button id="open" onClick={() => setOpen(true)}>
            Open
          </button>
        </section>
        {isOpen && (
          <section className="form" data-stack-present={present}>
            {children}
          </section>
        )}
      </stack-view>
    </div>
  );
}

function App() {
  const [hasToast, setToast] = useState(false);
  const undo = <button onClick={() => (note('toast'), setToast(false))}>Choose</button>;
  const toast = () => setToast(true);
  // Both kits render their toasts in the app's layout, and not in a portal.
  return location.pathname.includes('mui') ? (
    <>
      <Layout>
        <Mui toast={toast} />
      </Layout>
      <Snackbar open={hasToast}>
        <Alert action={undo}>Saved</Alert>
      </Snackbar>
    </>
  ) : (
    <Toast.Provider duration={100_000}>
      <Layout>
        <Radix toast={toast} />
      </Layout>
      <Toast.Root open={hasToast} className="card">
        {undo}
      </Toast.Root>
      <Toast.Viewport className="corner" />
    </Toast.Provider>
  );
}

createRoot(document.getElementById('root')!).render(<App />);
