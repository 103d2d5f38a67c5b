import { A11yModule } from '@angular/cdk/a11y';
import { CdkMenuModule } from '@angular/cdk/menu';
import { Overlay, OverlayModule } from '@angular/cdk/overlay';
import {
  Component,
  DestroyRef,
  inject,
  Injectable,
  input,
  signal,
  type OnInit,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Meta } from '@angular/platform-browser';
import { Router, RouterOutlet } from '@angular/router';
import { filter, fromEvent } from 'rxjs';
import { StackOutlet, StackTools } from 'stack-view-element/angular';
import { caption, isPlain, log, session, setPage, whileActive } from './setting';

@Component({
  selector: 'app-page',
  template: `<section style="min-height: 600px">
    <h1>{{ heading() }}</h1>
    <input aria-label="Text" /><ng-content />
  </section>`,
})
export class Page {
  readonly heading = input('');
}

@Component({
  imports: [Page],
  template: `<app-page heading="Login"><button>Sign in</button></app-page>`,
})
export class Login {}

@Component({
  imports: [Page],
  host: { '(document:keydown.delete)': 'log.push("delete " + id())' },
  template: `<app-page heading="Mail {{ id() }}">
    <output>of {{ user }}</output>
    @for (name of ['note', 'end']; track name) {
      <a href="{{ path }}#{{ name }}">{{ name }}</a>
    }
  </app-page>`,
})
export class Mail implements OnInit {
  readonly id = input('');
  readonly user = session.user;
  readonly log = log;
  readonly path = location.pathname;
  readonly #destroyed = inject(DestroyRef);

  constructor() {
    setPage({ title: `Mail of ${this.user}` });
  }

  ngOnInit() {
    session.effects++;
    fromEvent<KeyboardEvent>(document, 'keydown')
      .pipe(
        filter(({ key }) => key === 'x'),
        takeUntilDestroyed(this.#destroyed),
      )
      .subscribe(() => log.push(`mark ${this.id()}`));
  }
}

@Injectable()
class Form {
  readonly name = signal('');
}

@Component({
  imports: [RouterOutlet, StackOutlet],
  providers: [Form],
  template: `@if (slides() && !isPlain) {
      <stack-view stackOutlet />
    } @else {
      <router-outlet />
    }`,
})
export class Steps {
  readonly slides = input(false);
  readonly isPlain = isPlain;
}

@Component({
  imports: [Page],
  template: `<app-page heading="Step 1"
    ><input #field aria-label="Name" (input)="form.name.set(field.value)"
  /></app-page>`,
})
export class StepOne {
  readonly form = inject(Form);
}

@Component({
  imports: [Page],
  template: `<app-page heading="Step 2"
    ><output>{{ form.name() }}</output></app-page
  >`,
})
export class StepTwo {
  readonly form = inject(Form);
}

@Component({
  imports: [Page],
  template: `<app-page heading="Feed {{ n() }}"
    ><output>{{ news() }}</output></app-page
  >`,
})
export class Feed {
  readonly n = input('');
  readonly news = signal('');

  constructor() {
    whileActive(() => {
      const source = new EventSource('/events');
      source.onmessage = ({ data }) => this.news.set(data);
      return () => source.close();
    });
  }
}

/** A resolver gives its data. */
@Component({
  imports: [Page],
  template: `<app-page heading="List"
    ><output>{{ saved() }}</output></app-page
  >`,
})
export class List {
  readonly saved = input(0);
}

@Component({
  imports: [Page],
  template: `<app-page heading="Edit"><button (click)="add()">Add</button></app-page>`,
})
export class Edit {
  readonly add = () => session.saved++;
}

@Component({
  imports: [Page, OverlayModule, A11yModule, CdkMenuModule],
  template: `<app-page heading="Cart">
    @if (kit() === 'overlay') {
      <button cdkOverlayOrigin #origin="cdkOverlayOrigin" (click)="isOpen.set(true)">Open</button>
      <ng-template
        cdkConnectedOverlay
        cdkConnectedOverlayHasBackdrop
        [cdkConnectedOverlayOrigin]="origin"
        [cdkConnectedOverlayOpen]="isOpen()"
        [cdkConnectedOverlayScrollStrategy]="lock"
        (overlayKeydown)="log.push('cancel')"
        (backdropClick)="log.push('cancel')"
      >
        <p
          role="dialog"
          data-in-dialog
          cdkTrapFocus
          cdkTrapFocusAutoCapture
          style="background: #fff"
        >
          <button (click)="go()">Continue</button>
          <button (click)="isOpen.set(false); go()">Done</button>
        </p>
      </ng-template>
    } @else {
      <button [cdkMenuTriggerFor]="menu">Open</button>
      <ng-template #menu>
        <p cdkMenu data-in-dialog style="background: #fff">
          <button (click)="go()">Continue</button>
          <button cdkMenuItem (cdkMenuItemTriggered)="go()">Done</button>
        </p>
      </ng-template>
    }
  </app-page>`,
})
export class Cart {
  readonly kit = input('');
  readonly isOpen = signal(false);
  readonly log = log;
  readonly lock = inject(Overlay).scrollStrategies.block();
  readonly #router = inject(Router);
  readonly go = () => this.#router.navigateByUrl('/login');
}

@Component({ template: `<h1>Head {{ n() }}</h1>` })
export class Head {
  readonly n = input('');

  constructor() {
    const meta = inject(Meta);
    whileActive(() => {
      const tag = meta.addTag({ name: 'theme-color', content: `#00${this.n()}` })!;
      const link = Object.assign(document.createElement('link'), {
        rel: 'canonical',
        href: `/head/${this.n()}`,
      });
      document.head.append(link);
      document.body.classList.add('wide');
      caption.set(`Caption ${this.n()}`);
      return () => {
        meta.removeTagElement(tag);
        link.remove();
        document.body.classList.remove('wide');
        caption.set('');
      };
    });
  }
}

@Component({ template: `<h1>Sheet</h1>` })
export class Sheet {
  readonly page = setPage({ present: 'sheet' });
}

@Component({ template: `<h1>Full</h1>` })
export class Full {
  readonly page = setPage({ present: 'full' });
}

@Component({ template: `<h1>Places</h1>` })
export class Places {
  readonly page = setPage({ present: 'sheet', detents: '99px 90%', modalFrom: 1 });
}

@Component({ host: { '(window:keydown.x)': 'log.push("play")' }, template: `<h1>Player</h1>` })
export class Player {
  readonly page = setPage({ keepRunning: true });
  readonly log = log;
}

@Injectable({ providedIn: 'root' })
class Shortcuts {
  constructor() {
    document.addEventListener('keydown', ({ key }) => key === 'g' && log.push('global'));
  }
}

@Component({
  selector: 'app-late',
  host: { '(document:keydown.l)': 'log.push("late")' },
  template: 'Late',
})
class Late {
  readonly log = log;
}

/** What Angular apps do besides. */
@Component({
  imports: [Page, Late, StackTools],
  template: `<app-page heading="Extras">
    <output>{{ greeting }}</output>
    @if (isLate()) {
      <app-late />
    }
    @if (!isPlain) {
      <button *stackTools (click)="log.push('tool')">Tool</button>
    }
  </app-page>`,
})
export class Extras {
  readonly #router = inject(Router);
  readonly greeting = this.#router.currentNavigation()?.extras.state?.['greeting'];
  readonly shortcuts = inject(Shortcuts);
  readonly isLate = signal(false);
  readonly isPlain = isPlain;
  readonly log = log;

  constructor() {
    Object.assign(window, {
      showLate: () => this.isLate.set(true),
      leave: () => this.#router.navigate(['/edit']),
    });
  }
}
