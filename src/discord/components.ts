import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIButtonComponentWithURL,
  type APIComponentInMessageActionRow,
  type APISelectMenuOption,
  type APIStringSelectComponent,
  ButtonStyle,
  ComponentType,
  type Message,
  type MessageComponentInteraction,
} from 'discord.js';
import { range } from '../util/numbers.ts';
import { truncate } from '../util/text.ts';

export type Row = APIActionRowComponent<APIComponentInMessageActionRow>;

export type Button = APIButtonComponentWithCustomId;

export const row = (...components: APIComponentInMessageActionRow[]): Row => ({
  type: ComponentType.ActionRow,
  components,
});

export function button(
  label: string,
  id: string,
  style: Button['style'] = ButtonStyle.Secondary,
): Button {
  return { type: ComponentType.Button, label, custom_id: id, style };
}

export type LinkButton = APIButtonComponentWithURL;

export const MOST_IN_LINK = 512;

export function linkButton(label: string, url: string): LinkButton {
  return { type: ComponentType.Button, label, url, style: ButtonStyle.Link };
}

const MOST_IN_ROW = 5;

/** As many rows as these buttons need. */
export function buttonRows(buttons: readonly (Button | LinkButton)[]): Row[] {
  return range(Math.ceil(buttons.length / MOST_IN_ROW)).map((i) =>
    row(...buttons.slice(i * MOST_IN_ROW, (i + 1) * MOST_IN_ROW)),
  );
}

const MOST_IN_OPTION = 100;

/** A menu from which one option is picked, or with `many`, any number. */
export function menu(
  placeholder: string,
  id: string,
  options: readonly APISelectMenuOption[],
  many = false,
): APIStringSelectComponent {
  return {
    type: ComponentType.StringSelect,
    placeholder,
    custom_id: id,
    options: options.map((option) => ({
      ...option,
      label: truncate(option.label, MOST_IN_OPTION),
      description: option.description && truncate(option.description, MOST_IN_OPTION),
    })),
    ...(many && { min_values: 0, max_values: options.length }),
  };
}

/** The custom ids of a message's buttons and menus. */
export const customIdsIn = ({ components }: Message): string[] =>
  components.flatMap((part) =>
    part.type === ComponentType.ActionRow
      ? part.components.flatMap(({ customId }) => customId ?? [])
      : [],
  );

/** The values of the options that were picked. */
export const chosen = (interaction: MessageComponentInteraction): readonly string[] =>
  interaction.isStringSelectMenu() ? interaction.values : [];
